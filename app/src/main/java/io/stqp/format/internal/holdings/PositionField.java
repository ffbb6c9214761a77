package io.stqp.format.internal.holdings;

import io.stqp.format.internal.text.Labels;
import java.util.Arrays;
import java.util.regex.Pattern;

/** What a column of numbers in a list of holdings gives, by its heading. The first match counts. */
enum PositionField {
  /** A figure that is not what a position is worth today, whatever other words it has. */
  OTHER(
      "cost|gain|loss|chang|chng|chg|profit|pnl|^pl|pl$|realized|realised|basis(?!points)|target|^new"
          + "|purchase|paid|avg|average|book|yield|income|dividend|date|(?<!to)day|return|perf|earnings"
          + "|^limit|^stop|strike|marketcap|enterprise|intrinsic|accrued|^active(w|pct)"
          + "|proceeds|commission|^fee|^(par|face|nominal)(value|amount)|nennwert"
          + "|einstand|kauf|gewinn|verlust|achat|revient|plusval|latente|belaning|inkop"),
  /** Not today's worth beside a column that is. Alone, it may be what the user means to hold. */
  SECONDARY(
      "(?<!pct)invested|^(initial|original|entry|buy|opening|open(price|rate|value)|start|begin)"
          + "|^(prior|prev)(?!.*clos(e|ingprice))|bench|^active|^index|^model|propos|collateral|^loan|^margin"),
  WEIGHT(
      "weight|alloc|^(percent(age)?|pct)$|(percent|pct)(of|port|acc|nav|assets|net)|ofacc|ofport"
          + "|ofnav|oftotal|(portfolio|port|account|acct|position|holding)(pct|percent)|^(current|actual)pct$"
          + "|gewicht|anteil$|anteilin|anteilpct|poids|peso|比率|权重"),
  /** Any other percentage, which may be a weight or as well a return. */
  PERCENT("percent|pct"),
  VALUE(
      "value|curr?val|mktval|marketval|amount|balance|worth|^mv$|^equity$|valuation|wert|betrag|valeur|valor"
          + "|montant|importe|importo|waarde|varde|市值|評価額"),
  QUANTITY(
      "quantit|qty|shares|units|^(share)?count$|shs$|^position$|^pos$|stuck|anzahl|anteile|bestand|nominal|cantidad|aantal|antal|数量"),
  PRICE("price|^nav$|^ltp$|^last|clos(e|ing)|kurs|cours|precio|prezzo|koers|价|価"),
  UNKNOWN("");

  /** Prices and counts that are called values. */
  private static final Pattern UNIT_VALUE =
      Pattern.compile("pershare|perunit|^unitvalue|^netassetvalue|valeurliquidative");

  private static final Pattern COUNT = Pattern.compile("(share|unit)(amount|balance)");

  private final Pattern words;

  PositionField(String words) {
    this.words = Pattern.compile(words);
  }

  boolean mayGiveWorth() {
    return this != OTHER && this != SECONDARY;
  }

  static PositionField of(String heading) {
    return of(heading, values());
  }

  /** Returns what a heading would give without a word such as "Initial" or "Model". */
  static PositionField unqualified(String heading) {
    return of(heading, OTHER, WEIGHT, PERCENT, VALUE, QUANTITY, PRICE, UNKNOWN);
  }

  private static PositionField of(String heading, PositionField... fields) {
    String letters = Labels.fold(heading.replace("%", "pct"));
    if (letters.equals("sharevalue")) {
      // Of one share, or of all?
      return UNKNOWN;
    }
    PositionField first =
        Arrays.stream(fields)
            .filter(field -> field.words.matcher(letters).find())
            .findFirst()
            .orElseThrow();
    if (first != VALUE && first != UNKNOWN) {
      return first;
    }
    return UNIT_VALUE.matcher(letters).find()
        ? PRICE
        : COUNT.matcher(letters).find() ? QUANTITY : first;
  }
}

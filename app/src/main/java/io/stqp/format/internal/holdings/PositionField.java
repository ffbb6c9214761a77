package io.stqp.format.internal.holdings;

import io.stqp.format.internal.text.Labels;
import java.util.Arrays;
import java.util.regex.Pattern;

/** What a column of numbers in a list of holdings gives, by its heading. The first match counts. */
enum PositionField {
  /** A figure that is not what a position is worth today, whatever other words it has. */
  OTHER(
      "cost|gain|loss|chang|chng|chg|profit|pnl|^pl|pl$|realized|realised|basis|target|^new|purchase|paid|avg|average|book|yield|income|dividend|date|day|return|perf|einstand|kauf|gewinn|verlust|achat|revient"),
  WEIGHT(
      "weight|alloc|percent|pct|ofacc|ofport|ofnav|oftotal|gewicht|anteil$|anteilin|poids|peso|比率|权重"),
  VALUE(
      "value|mktval|marketval|amount|balance|worth|^mv$|wert|betrag|valeur|valor|montant|importe|importo|waarde|varde|市值|評価額"),
  QUANTITY(
      "quantit|qty|shares|units|^position$|^pos$|stuck|anzahl|anteile|bestand|nominal|cantidad|aantal|antal|数量"),
  PRICE("price|^last|close|kurs|cours|precio|prezzo|koers|价|価"),
  UNKNOWN("");

  private final Pattern words;

  PositionField(String words) {
    this.words = Pattern.compile(words);
  }

  static PositionField of(String heading) {
    String letters = Labels.fold(heading.replace("%", "pct"));
    return Arrays.stream(values())
        .filter(field -> field.words.matcher(letters).find())
        .findFirst()
        .orElseThrow();
  }
}

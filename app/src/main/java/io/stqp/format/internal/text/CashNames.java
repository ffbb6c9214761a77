package io.stqp.format.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells cash from securities by the whole of a name: Air Liquide and FirstCash are shares. */
public final class CashNames {
  /** Other codes are tickers too often: ALL, AMD, COP, NOK, PEN, TOP. */
  private static final Set<String> MAJOR_CURRENCIES =
      words("USD EUR GBP JPY CHF CAD AUD NZD CNY HKD SGD SEK DKK");

  private static final Set<String> CASH =
      words(
          "cash money mmf deposit deposits savings sweep liquidity kasse bargeld barbestand"
              + " guthaben kontostand tagesgeld verrechnungskonto liquiditat liquidites liquidita"
              + " liquidez especes efectivo monetaire 现金 現金");

  /** What may stand beside a word for cash. */
  private static final Set<String> QUALIFIERS =
      words(
          "and in at on the of other us net free core bank account accounts balance balances"
              + " equivalent equivalents investment investments alternatives position holdings"
              + " available settled unsettled uninvested reserve reserves fund funds hand rest"
              + " dollar dollars euro euros nok pln inr krw brl mxn zar");

  private static final Pattern MONEY_MARKET =
      Pattern.compile("\\b(money ?(market|mkt)|geldmarkt\\w*|cash reserves|deposit sweep)\\b");

  private CashNames() {}

  /** Tells whether a name is that of cash, of a major currency or of a money market fund. */
  public static boolean isCash(String name) {
    List<String> words =
        Arrays.stream(name.split("[^\\p{L}\\p{M}\\p{N}]+", -1))
            .map(Labels::fold)
            .filter(word -> !word.isEmpty())
            .toList();
    return MAJOR_CURRENCIES.contains(Labels.fold(name))
        || MONEY_MARKET.matcher(String.join(" ", words)).find()
        || (words.stream().anyMatch(CASH::contains) && words.stream().allMatch(CashNames::fits));
  }

  private static boolean fits(String word) {
    return CASH.contains(word) || QUALIFIERS.contains(word) || MAJOR_CURRENCIES.contains(word);
  }

  private static Set<String> words(String spaced) {
    return Set.copyOf(Arrays.stream(spaced.split(" ", -1)).map(Labels::fold).toList());
  }
}

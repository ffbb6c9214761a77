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

  private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
  private static final Pattern MONEY_MARKET =
      Pattern.compile("\\b(money ?(market|mkt)|geldmarkt\\w*|cash reserves|deposit sweep)\\b");

  /** What is owed to an account or by it, and soon settled in cash. */
  private static final Pattern PENDING =
      Pattern.compile(
          "(pending|unsettled)(activity|trades|transactions)|accrued(dividends?|interest|income)");

  private CashNames() {}

  /** Tells whether a name is that of cash, of a major currency or of a money market fund. */
  public static boolean isCash(String name) {
    List<String> words = wordsOf(name);
    return MAJOR_CURRENCIES.contains(Labels.fold(name))
        || isMoneyMarket(name)
        || PENDING.matcher(Labels.fold(name)).matches()
        || (words.stream().anyMatch(CASH::contains) && words.stream().allMatch(CashNames::fits));
  }

  /** Tells whether a text speaks of a money market fund or a sweep account. */
  public static boolean isMoneyMarket(String text) {
    return MONEY_MARKET.matcher(String.join(" ", wordsOf(text))).find();
  }

  private static List<String> wordsOf(String name) {
    return Arrays.stream(NO_WORD.split(name, -1))
        .map(Labels::fold)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static boolean fits(String word) {
    return CASH.contains(word) || QUALIFIERS.contains(word) || MAJOR_CURRENCIES.contains(word);
  }

  private static Set<String> words(String spaced) {
    return Set.copyOf(Arrays.stream(spaced.split(" ", -1)).map(Labels::fold).toList());
  }
}

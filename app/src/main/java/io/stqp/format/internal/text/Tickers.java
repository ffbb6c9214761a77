package io.stqp.format.internal.text;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds assets under tickers that name their exchange. A bare ticker counts as one of the US, so
 * KO.N is KO. But BA.L need not be BA, and is only {@link #similar} to it.
 */
public final class Tickers {
  private static final Pattern US_EXCHANGE =
      Pattern.compile(
          "(?i)^(NASDAQ|NYSE|NYSEARCA|AMEX|BATS|XNAS|XNYS|ARCX|US): ?"
              + "|(\\.(N|O|OQ|US)|[:-]US|:(XNAS|XNYS|ARCX)| U[SNWQP]( Equity)?)$");
  private static final Pattern ANY_EXCHANGE =
      Pattern.compile("(?i)^[A-Z]{2,8}: ?|(\\.[A-Z]{1,3}|( [A-Z]{2})? Equity| [A-Z]{2})$");

  private final Spelling spelling;
  private final Map<String, List<String>> byUsTicker;

  public Tickers(Collection<String> names) {
    this.spelling = new Spelling(names);
    this.byUsTicker = names.stream().collect(Collectors.groupingBy(Tickers::usTicker));
  }

  /** Returns the one asset that a name means, whatever its case, punctuation and US exchange. */
  public Optional<String> find(String name) {
    String ticker = usTicker(name);
    List<String> alike = byUsTicker.getOrDefault(ticker, List.of());
    return spelling
        .find(name)
        .filter(asset -> !runsIntoExchange(name, asset) && !runsIntoExchange(asset, name))
        .or(
            () ->
                alike.size() == 1 && !ticker.isEmpty()
                    ? alike.stream().findAny()
                    : Optional.empty());
  }

  /** Returns a name that differs only in its exchange, or else one that is a few slips away. */
  public static Optional<String> similar(String name, Collection<String> valid) {
    String ticker = withoutExchange(name);
    return valid.stream()
        .filter(one -> !ticker.isEmpty() && withoutExchange(one).equals(ticker))
        .findFirst()
        .or(() -> Spelling.nearest(name, valid));
  }

  /** O.N is O in New York, and not ON. */
  private static boolean runsIntoExchange(String listed, String bare) {
    return listed.matches("(?i)\\w+\\.[NO]") && bare.matches("\\p{Alnum}+");
  }

  private static String usTicker(String name) {
    return Labels.fold(US_EXCHANGE.matcher(name).replaceFirst(""));
  }

  private static String withoutExchange(String name) {
    return Labels.fold(ANY_EXCHANGE.matcher(name).replaceFirst(""));
  }
}

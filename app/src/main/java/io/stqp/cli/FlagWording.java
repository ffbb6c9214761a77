package io.stqp.cli;

import java.util.List;
import java.util.regex.Pattern;

/** Rewords messages about a scenario's keys for a user who gave flags. */
final class FlagWording {
  private static final String KEYS =
      "assets|exclude|benchmark|lookback|horizon|rows-per-year|risk-aversion|shrinkage|universe|trading-cost|"
          + "min-weight|max-weight|max-holdings|buy-in|min-return|max-turnover|linear-term|confidence|alpha|gap|time-limit";

  private record Rewording(Pattern pattern, String replacement) {
    Rewording(String pattern, String replacement) {
      this(Pattern.compile(pattern), replacement);
    }
  }

  private static final List<Rewording> ALL =
      List.of(
          new Rewording(
              "^(portfolio|constraints|counterparts|backtest|solver|model|linear-term)([.\\[]\\S*)?: ",
              ""),
          new Rewording("^current: ", "--current: "),
          new Rewording(
              "set ([a-z-]+)(?: to ([^()]*))? \\(--\\1, or under read: in a scenario\\)",
              "use --$1 $2"),
          new Rewording("(--[a-z-]+) (?=$|[,;])", "$1"),
          new Rewording(
              "give a table of returns as returns", "for a table of returns add --returns"),
          new Rewording(", or value-column", ", or --value-column"),
          new Rewording("give (them|prices) as prices", "leave out --returns"),
          new Rewording("give them as returns", "add --returns"),
          new Rewording(
              "set shrinkage: ledoit-wolf under portfolio", "use --shrinkage ledoit-wolf"),
          new Rewording("shorten horizon or window", "shorten --horizon or --lookback"),
          new Rewording(" \\(validate lists \\d+ more\\)", ""),
          new Rewording("(needs|without|from) current\\b", "$1 --current"),
          new Rewording("\\bfrom (and|or) to\\b", "--from $1 --to"),
          new Rewording("^from is (\\S+) which is after to", "--from is $1 which is after --to"),
          new Rewording(
              "list it under exclude, or set max-weight", "use --exclude or --max-weight"),
          new Rewording(" \\(Kolmogorov distance [^)]*\\)", ""),
          new Rewording("a shorter lookback", "a shorter --lookback"),
          new Rewording("(^|: )(" + KEYS + ")(?=:| (is|must|needs|lists|holds|lets) )", "$1--$2"),
          new Rewording(", max-turnover holds", ", --max-turnover holds"));

  private FlagWording() {}

  static String of(String message) {
    String text = message;
    for (Rewording rewording : ALL) {
      text = rewording.pattern().matcher(text).replaceAll(rewording.replacement());
    }
    return text;
  }
}

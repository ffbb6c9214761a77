package io.stqp.format.internal.series;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Pieces of messages. */
final class Phrases {
  private static final int NAMES_IN_A_MESSAGE = 5;

  private Phrases() {}

  /** Lists the first few items, and counts the rest. */
  static <T> String list(List<T> items, Function<T, String> words) {
    int shown = Math.min(items.size(), NAMES_IN_A_MESSAGE);
    return String.join(", ", items.subList(0, shown).stream().map(words).toList())
        + (shown < items.size() ? " and " + (items.size() - shown) + " more" : "");
  }

  /** Returns "1 row" or "8,312 rows". */
  static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Returns a share such as "-75 %". */
  static String percent(double share) {
    return Math.round(100 * share) + " %";
  }
}

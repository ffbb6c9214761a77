package io.stqp.format.internal.series;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A heading that names both an asset and a field, such as AAPL.Close or ('Volume', 'AAPL'). */
record JoinedHeading(String asset, String field) {
  private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}%]+");
  private static final Pattern EDGES =
      Pattern.compile("^[\\s(\\['\"_.,:|/-]+|[\\s(\\['\"_.,:|/-]+$|['\"]\\)$");
  private static final int MOST_WORDS = 20;

  /** Splits off the longest end that is a field; null if none is. */
  static @Nullable JoinedHeading fieldLast(String heading, Predicate<String> isField) {
    for (MatchResult at : breaks(heading)) {
      if (isField.test(heading.substring(at.end()))) {
        return new JoinedHeading(
            trim(heading.substring(0, at.start())), heading.substring(at.end()));
      }
    }
    return null;
  }

  /** Splits off the longest start that is a field; null if none is. */
  static @Nullable JoinedHeading fieldFirst(String heading, Predicate<String> isField) {
    List<MatchResult> breaks = breaks(heading);
    for (int k = breaks.size() - 1; k >= 0; k--) {
      String start = heading.substring(0, breaks.get(k).start());
      if (isField.test(start)) {
        return new JoinedHeading(trim(heading.substring(breaks.get(k).end())), start);
      }
    }
    return null;
  }

  private static List<MatchResult> breaks(String heading) {
    return BREAK
        .matcher(heading)
        .results()
        .filter(at -> at.start() > 0 && at.end() < heading.length())
        .limit(MOST_WORDS)
        .toList();
  }

  private static String trim(String name) {
    String trimmed = EDGES.matcher(name).replaceAll("");
    return trimmed.matches("[^(\\[]*[)\\]]") ? trimmed.substring(0, trimmed.length() - 1) : trimmed;
  }
}

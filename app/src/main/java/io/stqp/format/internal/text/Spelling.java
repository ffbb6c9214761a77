package io.stqp.format.internal.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the name that a user means, and guesses what was meant where it is misspelt. */
public final class Spelling {
  private static final int LONGEST_QUOTE = 60;
  private static final int MOST_NAMES_LISTED = 20;

  private final Set<String> names;
  private final Map<String, List<String>> byLetters;

  public Spelling(Collection<String> names) {
    this.names = Set.copyOf(names);
    this.byLetters = names.stream().collect(Collectors.groupingBy(Labels::fold));
  }

  /**
   * Returns the name itself, or else the only one that differs from it just in case, accents and
   * punctuation, as BRK.B does from brk-b.
   */
  public Optional<String> find(String name) {
    if (names.contains(name)) {
      return Optional.of(name);
    }
    String letters = Labels.fold(name);
    List<String> alike = byLetters.getOrDefault(letters, List.of());
    return alike.size() == 1 && !letters.isEmpty() ? Optional.of(alike.get(0)) : Optional.empty();
  }

  /** Returns a user's text in quotes, on one line and of bounded length. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
  }

  /** Says that a name is unknown, with the nearest valid one or else with the valid ones. */
  public static String unknown(String what, String name, Collection<String> valid) {
    String cause = "unknown " + what + " " + quote(name);
    Optional<String> nearest = nearest(name, valid);
    if (nearest.isPresent()) {
      return cause + "; did you mean '" + nearest.get() + "'?";
    }
    if (valid.isEmpty() || valid.size() > MOST_NAMES_LISTED) {
      return valid.isEmpty() ? cause + "; there are none to choose from" : cause;
    }
    return cause + "; choose from " + String.join(", ", valid);
  }

  /** Returns the valid name that is a few slips away from a given one, if any is. */
  public static Optional<String> nearest(String name, Collection<String> valid) {
    if (name.length() > LONGEST_QUOTE) {
      return Optional.empty();
    }
    String typed = name.toLowerCase(Locale.ROOT);
    String best = null;
    int least = Math.max(1, (name.length() + 1) / 3) + 1;
    for (String candidate : valid) {
      int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
      if (distance < least) {
        least = distance;
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}

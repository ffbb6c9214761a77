package io.stqp.format.internal.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Checks on lists of row and column names. */
public final class Labels {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(grand )?total|sum|average|mean|median|min|max|count");

  private Labels() {}

  /** Tells whether a label heads a total or the like, which spreadsheets put below the data. */
  public static boolean isSummary(String label) {
    return SUMMARY.matcher(label).matches();
  }

  /** Returns the letters and digits of a text in lower case and without accents, for comparing. */
  public static String fold(String text) {
    boolean ascii = true;
    for (int i = 0; i < text.length(); i++) {
      ascii &= text.charAt(i) < 128;
    }
    String plain = ascii ? text : Normalizer.normalize(text, Normalizer.Form.NFKD);
    StringBuilder folded = new StringBuilder(plain.length());
    for (int i = 0; i < plain.length(); i++) {
      char c = Character.toLowerCase(plain.charAt(i));
      if (Character.isLetterOrDigit(c)) {
        folded.append(c == 'ı' ? 'i' : c == 'ł' ? 'l' : c);
      }
    }
    return folded.toString();
  }

  /** Returns "1" to "n". */
  public static List<String> numbers(int count) {
    return counter("", 1, count);
  }

  /** Tells whether the labels count up from 0 or 1, as the default ones of pandas and R do. */
  public static boolean count(List<String> labels) {
    return labels.equals(counter("", 0, labels.size())) || labels.equals(numbers(labels.size()));
  }

  /** Tells whether a program made the labels up, so that any others say more. */
  public static boolean areDefaults(List<String> labels) {
    return count(labels)
        || labels.equals(counter("V", 1, labels.size()))
        || labels.equals(counter("X", 1, labels.size()));
  }

  public static Map<String, Integer> positions(List<String> labels) {
    Map<String, Integer> positions = new HashMap<>();
    for (int i = 0; i < labels.size(); i++) {
      positions.put(labels.get(i), i);
    }
    return positions;
  }

  /**
   * Refuses an empty or repeated label.
   *
   * @param kind "column" or "row"
   */
  public static List<String> requireDistinct(
      List<String> labels, String kind, Source source, int line) {
    Set<String> seen = new HashSet<>();
    for (String label : labels) {
      if (label.isEmpty()) {
        throw source.fault(line, "the label of " + kind + " " + (seen.size() + 1) + " is empty");
      }
      if (!seen.add(label)) {
        throw source.fault(line, "two " + kind + "s have the label " + Source.quote(label));
      }
    }
    return labels;
  }

  private static List<String> counter(String prefix, int first, int count) {
    List<String> labels = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      labels.add(prefix + (first + i));
    }
    return List.copyOf(labels);
  }
}

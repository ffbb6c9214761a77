package io.stqp.format.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time of day found in a cell. Its zone is dropped: the time meant is the one written.
 *
 * @param second counted from midnight
 * @param rest the cell without the time
 */
public record TimeOfDay(int second, String rest) {
  private static final Pattern TIME =
      Pattern.compile(
          "(?:^|[ TD,_-]+)(?:(上午|午前|오전)|(下午|午後|오후))? ?"
              + "(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,:]\\d+)?)?(?: ?([AaPp])\\.? ?[Mm]\\.?)?"
              + "(?: ?(?:[A-Za-z]+/\\w+|[A-Z]{1,5}))?(?: ?[+-]\\d\\d?:?(?:\\d\\d)?)?"
              + "(?: ?(?:[A-Z]{3,4}|\\([^)]*\\)|\\[[^]]*]))?(?= |$)");

  /** Returns the time in a text, or null if there is no valid one. */
  static @Nullable TimeOfDay find(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.find()) {
      return null;
    }
    int hour = Integer.parseInt(time.group(3));
    if (time.group(1) != null || time.group(2) != null || time.group(6) != null) {
      boolean afternoon = time.group(2) != null || "p".equalsIgnoreCase(time.group(6));
      hour = hour % 12 + (afternoon ? 12 : 0);
    }
    int minute = Integer.parseInt(time.group(4));
    int second = time.group(5) == null ? 0 : Integer.parseInt(time.group(5));
    String rest = text.substring(0, time.start()) + text.substring(time.end());
    boolean valid = hour < 24 && minute < 60 && second < 60;
    return valid ? new TimeOfDay(3600 * hour + 60 * minute + second, rest) : null;
  }

  /** Returns the seconds from midnight of a cell that holds a time alone, or −1. */
  public static int alone(String cell) {
    TimeOfDay time = cell.length() > WrittenDate.MAX_LENGTH ? null : find(cell);
    return time == null || !time.rest().isEmpty() ? -1 : time.second();
  }
}

package io.stqp.scenario;

/**
 * Something wrong with a scenario.
 *
 * @param key the path to the value, such as {@code counterparts[2].alpha}; lists count from 1
 * @param file the scenario's file; {@code <text>} if it was parsed from text, and empty if it was
 *     built in Java
 * @param line from 1; 0 if there is none
 * @param column from 1; 0 if there is none
 */
public record Fault(String key, String file, int line, int column, String cause) {
  /** The search for faults ends after this many. */
  public static final int MOST_REPORTED = 100;

  /** Returns the place and the cause, for the user. */
  public String message() {
    if (file.isEmpty()) {
      return key.isEmpty() ? cause : key + ": " + cause;
    }
    return line == 0 ? cause : file + ":" + line + ":" + column + ": " + cause;
  }

  /** Tells whether this fault lies in the value at a key, or in one that contains it. */
  public boolean touches(String other) {
    return contains(key, other) || contains(other, key);
  }

  private static boolean contains(String outer, String inner) {
    return outer.isEmpty()
        || inner.equals(outer)
        || inner.startsWith(outer + ".")
        || inner.startsWith(outer + "[");
  }
}

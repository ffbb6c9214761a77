package io.stqp.scenario.internal.yaml;

/** A plugin's argument as text. Only the plugin knows if it is a number, a word or a path. */
public record UntypedText(String text) {
  /** Returns the shortest usual spelling that reads back as this number. */
  public static UntypedText of(double number) {
    boolean whole = Double.compare(number, (int) number) == 0;
    return new UntypedText(whole ? Integer.toString((int) number) : Double.toString(number));
  }
}

package io.stqp.scenario.internal.yaml;

import java.io.Reader;

/** Hands out a bounded amount of text per value: the parser's time is quadratic in its length. */
final class RationedReader extends Reader {
  private static final int RATION = 1_000_000;

  private final String text;
  private int next;
  private int renewedAt;

  RationedReader(String text) {
    this.text = text;
  }

  /** Notes that the parser has finished a value. */
  void renew() {
    renewedAt = next;
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    if (next == text.length()) {
      return -1;
    }
    if (next - renewedAt > RATION) {
      throw YamlException.at(text, next, "a value or comment is longer than 1,000,000 characters");
    }
    int count = Math.min(length, text.length() - next);
    text.getChars(next, next + count, buffer, offset);
    next += count;
    return count;
  }

  @Override
  public void close() {}
}

package io.stqp.format.internal.text;

import io.stqp.format.internal.text.Lines.Line;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The lines of a format that programs write: words between spaces, and numbers in plain form. */
public final class Records {
  private final Source source;
  private final Lines lines;
  private final String commentStarts;

  /** A line is a comment if its first character is among {@code commentStarts}. */
  public Records(Source source, Lines lines, String commentStarts) {
    this.source = source;
    this.lines = lines;
    this.commentStarts = commentStarts;
  }

  /** Returns the next line that is no comment, or null at the end. */
  public @Nullable Row next() throws IOException {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      Row row = line.words();
      if (!row.isEmpty(0) && commentStarts.indexOf(row.text().charAt(row.start(0))) < 0) {
        return row;
      }
      lines.passOver(line);
    }
    return null;
  }

  /** Returns the next line, which must exist. */
  public Row require(String what) throws IOException {
    Row row = next();
    if (row == null) {
      throw source.fault("the file ends before " + what);
    }
    return row;
  }

  /** Refuses a line that has not this many words. */
  public void expect(Row row, int words, String form) {
    if (row.size() != words) {
      throw source.fault(
          row.line(), "expected " + form + ", but found " + Source.quote(row.text().strip()));
    }
  }

  /** Returns a word's number, or NaN. */
  public static double parse(Row row, int word) {
    double value = Numbers.plain(row, word);
    // No program groups digits in these formats, so a comma is no thousands separator.
    return Double.isNaN(value) && row.cell(word).indexOf(',') < 0
        ? Numbers.styled(row.cell(word), '.')
        : value;
  }

  public double number(Row row, int word) {
    double value = parse(row, word);
    if (!Double.isFinite(value)) {
      throw source.fault(row.line(), Source.quote(row.cell(word)) + " is not a finite number");
    }
    return value;
  }

  /** Reads a count, which may be far too large for memory. */
  public long count(Row row, int word, String what) {
    double value = Numbers.plain(row, word);
    if (!(value >= 0 && value == Math.rint(value))) {
      throw source.fault(
          row.line(), what + " must be a whole number, but is " + Source.quote(row.cell(word)));
    }
    return (long) value;
  }

  /** Reads a position from 1 to {@code size}, and returns it counted from 0. */
  public int index(Row row, int word, int size, String what) {
    long position = count(row, word, what);
    if (position < 1 || position > size) {
      throw source.fault(
          row.line(), what + " " + row.cell(word) + " lies outside the range 1 to " + size);
    }
    return (int) position - 1;
  }
}

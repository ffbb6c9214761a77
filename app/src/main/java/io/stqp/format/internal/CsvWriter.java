package io.stqp.format.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes RFC 4180 rows in which text stays text when a spreadsheet opens the file. */
public final class CsvWriter {
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";

  /** Semicolons and tabs separate cells in some locales, where a formula could follow one. */
  private static final String NEEDS_QUOTES = ",\"\r\n;\t";

  private final Appendable out;

  /** Writes to {@code out}, which the caller closes. */
  public CsvWriter(Appendable out) {
    this.out = out;
  }

  /** Writes one row, as {@link #row(List)} does. */
  public void row(@Nullable Object... cells) {
    row(Arrays.asList(cells));
  }

  /** Writes one row. Numbers keep every digit; null and NaN leave the cell empty. */
  public void row(List<?> cells) {
    try {
      String separator = "";
      for (Object cell : cells) {
        out.append(separator).append(format(cell));
        separator = ",";
      }
      out.append('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String format(@Nullable Object cell) {
    if (cell == null) {
      return "";
    }
    if (cell instanceof Double number) {
      // Quicker than JDK 17's own, and the same digits on every JDK.
      return number.isNaN() ? "" : NumberOutput.toString(number, true);
    }
    return cell instanceof Number ? cell.toString() : quote(defuse(cell.toString()));
  }

  private static String defuse(String text) {
    String visible = text.stripLeading();
    return !visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0 ? "'" + text : text;
  }

  private static String quote(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (NEEDS_QUOTES.indexOf(text.charAt(i)) >= 0) {
        return '"' + text.replace("\"", "\"\"") + '"';
      }
    }
    return text;
  }
}

package io.stqp.format.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The trimmed cells of one line or one row of a sheet. Cells are ranges of a single string, because
 * a string for each would cost more than parsing its number does.
 */
public final class Row {
  private final int line;
  private final String text;
  private byte @Nullable [] bytes;
  private final int[] bounds;
  private final int size;
  private final int margin;
  private final @Nullable Types types;

  /**
   * What a workbook knows about the cells of a row.
   *
   * @param numbers the cells that are stored as numbers
   * @param percent those of them that are shown in percent; their text is the fraction
   */
  public record Types(BitSet numbers, BitSet percent) {}

  /**
   * Takes over the bounds.
   *
   * @param bounds the start and the end of each cell in turn
   */
  public Row(int line, String text, int[] bounds, int size) {
    this(line, text, bounds, size, 0, null);
  }

  private Row(int line, String text, int[] bounds, int size, int margin, @Nullable Types types) {
    this.line = line;
    this.text = text;
    this.bounds = bounds;
    this.size = size;
    this.margin = margin;
    this.types = types;
  }

  /**
   * Joins separate cells.
   *
   * @param types null for a text file
   */
  public static Row of(int line, List<String> cells, @Nullable Types types) {
    StringBuilder text = new StringBuilder();
    int[] bounds = new int[2 * cells.size()];
    for (int i = 0; i < cells.size(); i++) {
      bounds[2 * i] = text.length();
      text.append(cells.get(i).replace('\u00a0', ' ').strip());
      bounds[2 * i + 1] = text.length();
    }
    return new Row(line, text.toString(), bounds, cells.size(), 0, types);
  }

  /** Drops the first columns. */
  public Row withoutMargin(int columns) {
    int dropped = Math.min(columns, size);
    return new Row(
        line,
        text,
        Arrays.copyOfRange(bounds, 2 * dropped, 2 * size),
        size - dropped,
        columns,
        types == null
            ? null
            : new Types(types.numbers().get(dropped, size), types.percent().get(dropped, size)));
  }

  public int line() {
    return line;
  }

  /** Returns how many of the file's columns lie before the first cell. */
  public int margin() {
    return margin;
  }

  /** Returns the number of cells, empty ones included. */
  public int size() {
    return size;
  }

  /** Returns the number of cells up to the last that is not empty. */
  public int width() {
    int width = size;
    while (width > 0 && isEmpty(width - 1)) {
      width--;
    }
    return width;
  }

  public boolean isEmpty(int column) {
    return column >= size || start(column) == end(column);
  }

  public boolean isFromSheet() {
    return types != null;
  }

  /** Tells whether the cell is stored as a number, so that no decimal mark is in question. */
  public boolean isTyped(int column) {
    return types != null && types.numbers().get(column);
  }

  /** Tells whether a cell that is not empty says that it is in percent, and so is scaled. */
  public boolean isPercent(int column) {
    int last = end(column) - 1;
    if (types == null && bytes()[last] >= '0' && bytes()[last] <= '9') {
      return false;
    }
    char sign = text.charAt(text.charAt(last) == ')' && last > 0 ? last - 1 : last);
    return sign == '%' || sign == '％' || (types != null && types.percent().get(column));
  }

  /** Returns a cell's text, which is empty beyond the end of the row. */
  public String cell(int column) {
    return column < size ? text.substring(start(column), end(column)) : "";
  }

  public List<String> cells(int from, int to) {
    List<String> cells = new ArrayList<>();
    for (int column = from; column < to; column++) {
      cells.add(cell(column));
    }
    return cells;
  }

  /** Returns the text as {@link #narrow} gives it. */
  byte[] bytes() {
    if (bytes == null) {
      bytes = narrow(text);
    }
    return bytes;
  }

  /**
   * Returns one byte for each character, and '?' for those beyond Latin-1. A loop over these is
   * fast before the JIT has optimised it, which a loop over a string is not.
   */
  static byte[] narrow(String text) {
    byte[] narrow = text.getBytes(StandardCharsets.ISO_8859_1);
    if (narrow.length < text.length()) {
      // A surrogate pair has become one byte.
      narrow = new byte[text.length()];
      for (int i = 0; i < narrow.length; i++) {
        narrow[i] = (byte) (text.charAt(i) > 0xff ? '?' : text.charAt(i));
      }
    }
    return narrow;
  }

  /** Takes over the bounds, and the bytes that {@link #narrow} has made of the text. */
  static Row ofBytes(int line, String text, byte[] bytes, int[] bounds, int size) {
    Row row = new Row(line, text, bounds, size);
    row.bytes = bytes;
    return row;
  }

  /** Tells whether a cell that is not empty is spelt like 0700 or 0.5. */
  public boolean startsWithZero(int column) {
    return bytes()[start(column)] == '0';
  }

  public String text() {
    return text;
  }

  public int start(int column) {
    return bounds[2 * column];
  }

  public int end(int column) {
    return bounds[2 * column + 1];
  }
}

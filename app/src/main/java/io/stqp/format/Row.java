package io.stqp.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The trimmed cells of one line or one row of a sheet. Cells are ranges of a single string, because
 * a string for each would cost more than parsing its number does.
 */
final class Row {
  private final int line;
  private final String text;
  private final int[] bounds;
  private final int size;
  private final int margin;
  private final @Nullable BitSet typed;

  /**
   * Takes over the bounds.
   *
   * @param bounds the start and the end of each cell in turn
   */
  Row(int line, String text, int[] bounds, int size) {
    this(line, text, bounds, size, 0, null);
  }

  private Row(int line, String text, int[] bounds, int size, int margin, @Nullable BitSet typed) {
    this.line = line;
    this.text = text;
    this.bounds = bounds;
    this.size = size;
    this.margin = margin;
    this.typed = typed;
  }

  /**
   * Joins separate cells.
   *
   * @param typed the cells that a workbook stores as numbers; null for a text file
   */
  static Row of(int line, List<String> cells, @Nullable BitSet typed) {
    StringBuilder text = new StringBuilder();
    int[] bounds = new int[2 * cells.size()];
    for (int i = 0; i < cells.size(); i++) {
      bounds[2 * i] = text.length();
      text.append(cells.get(i).replace('\u00a0', ' ').strip());
      bounds[2 * i + 1] = text.length();
    }
    return new Row(line, text.toString(), bounds, cells.size(), 0, typed);
  }

  /** Drops the first columns. */
  Row withoutMargin(int columns) {
    int dropped = Math.min(columns, size);
    return new Row(
        line,
        text,
        Arrays.copyOfRange(bounds, 2 * dropped, 2 * size),
        size - dropped,
        columns,
        typed == null ? null : typed.get(dropped, size));
  }

  int line() {
    return line;
  }

  /** Returns how many of the file's columns lie before the first cell. */
  int margin() {
    return margin;
  }

  /** Returns the number of cells, empty ones included. */
  int size() {
    return size;
  }

  /** Returns the number of cells up to the last that is not empty. */
  int width() {
    int width = size;
    while (width > 0 && isEmpty(width - 1)) {
      width--;
    }
    return width;
  }

  boolean isEmpty(int column) {
    return column >= size || start(column) == end(column);
  }

  boolean isFromSheet() {
    return typed != null;
  }

  /** Tells whether the cell is stored as a number, so that no decimal mark is in question. */
  boolean isTyped(int column) {
    return typed != null && typed.get(column);
  }

  /** Returns a cell's text, which is empty beyond the end of the row. */
  String cell(int column) {
    return column < size ? text.substring(start(column), end(column)) : "";
  }

  List<String> cells(int from, int to) {
    List<String> cells = new ArrayList<>();
    for (int column = from; column < to; column++) {
      cells.add(cell(column));
    }
    return cells;
  }

  String text() {
    return text;
  }

  int start(int column) {
    return bounds[2 * column];
  }

  int end(int column) {
    return bounds[2 * column + 1];
  }
}

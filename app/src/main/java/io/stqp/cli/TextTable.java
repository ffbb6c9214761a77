package io.stqp.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A table with one row per item. Columns in which no item has a figure are left out. */
final class TextTable<T> {
  private record Column(List<String> cells, int width, boolean left) {}

  private final List<T> items;
  private final List<Column> columns = new ArrayList<>();

  TextTable(List<T> items) {
    this.items = items;
  }

  /** Adds a column of text, aligned left. */
  TextTable<T> text(String header, Function<T, String> cell) {
    return add(header, cell, true);
  }

  /** Adds a column that is already formatted, aligned right. */
  TextTable<T> figures(String header, Function<T, String> cell) {
    return add(header, cell, false);
  }

  /** Adds a column of numbers with common decimals. NaN stands for no figure. */
  TextTable<T> numbers(String header, ToDoubleFunction<T> figure) {
    return numbers(header, figure, figure);
  }

  /** Adds a column of numbers with the decimals that suit another figure. */
  TextTable<T> numbers(String header, ToDoubleFunction<T> figure, ToDoubleFunction<T> like) {
    double largest = 0;
    for (T item : items) {
      double size = Math.abs(like.applyAsDouble(item));
      largest = size > largest ? size : largest;
    }
    double scale = largest;
    return figures(header, item -> NumberText.inColumn(figure.applyAsDouble(item), scale));
  }

  /** Adds a column of shares, in percent. */
  TextTable<T> shares(String header, int decimals, ToDoubleFunction<T> share) {
    return figures(header, item -> NumberText.percent(share.applyAsDouble(item), decimals));
  }

  void print(PrintWriter out) {
    for (int row = 0; row <= items.size() && !columns.isEmpty(); row++) {
      StringBuilder line = new StringBuilder();
      for (Column column : columns) {
        String cell = column.cells().get(row);
        String padding = " ".repeat(column.width() - cell.length());
        line.append(column.left() ? cell + padding : padding + cell).append("  ");
      }
      if (!line.toString().isBlank()) {
        out.println(line.toString().stripTrailing());
      }
    }
  }

  private TextTable<T> add(String header, Function<T, String> cell, boolean left) {
    List<String> cells = new ArrayList<>(List.of(Terminal.printable(header)));
    int width = header.length();
    boolean any = false;
    for (T item : items) {
      String text = Terminal.printable(cell.apply(item));
      any |= !text.equals(NumberText.NONE);
      width = Math.max(width, text.length());
      cells.add(text);
    }
    if (any) {
      columns.add(new Column(cells, width, left));
    }
    return this;
  }
}

package io.stqp.format.internal.series;

import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import io.stqp.problem.InvalidInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a table by column, before anything is known about what they mean.
 *
 * @param titles the lines above the header
 * @param lines the line of each row; empty if the rows are not those of the file
 */
@SuppressWarnings("ArrayRecordComponent")
record ColumnTable(
    Source source, List<String> titles, List<Column> columns, int rows, int[] lines) {
  /** Returns the columns that have no role yet. */
  List<Column> free() {
    return columns.stream().filter(Column::isFree).toList();
  }

  /** Returns the column that a setting names, or null if it is not set. */
  @Nullable Column chosen(ReadSetting setting) {
    String name = source.request().get(setting);
    if (name == null) {
      return null;
    }
    return called(name).stream().findFirst().orElseThrow(() -> unknown(setting, name));
  }

  /** Returns the columns with this heading, or else the file's column with this number. */
  List<Column> called(String name) {
    List<Column> exact =
        columns.stream().filter(column -> column.headings().contains(name)).toList();
    List<Column> headed =
        exact.isEmpty() ? columns.stream().filter(column -> column.isHeaded(name)).toList() : exact;
    return headed.isEmpty() && !isRearranged()
        ? columns.stream().filter(column -> name.equals(Integer.toString(column.number()))).toList()
        : headed;
  }

  /** Tells whether the rows and columns are no longer those of the file. */
  boolean isRearranged() {
    return rows > 0 && lines.length == 0;
  }

  InvalidInputException unknown(ReadSetting setting, String name) {
    return source.fault(
        setting.key()
            + " is "
            + Source.quote(name)
            + ", but the table has "
            + Phrases.list(columns, Column::name));
  }

  InvalidInputException fault(Column column, int row, String cause) {
    String line =
        isRearranged()
            ? ", at " + Source.quote(columns.get(0).text(row))
            : ", line " + lines[row] + ", column " + column.number();
    return new InvalidInputException(source.name() + line + ": " + cause);
  }

  /** Gives columns a role that keeps them out of the portfolio, and warns of it once. */
  void leaveOut(List<Column> left, String role, String remedy) {
    if (!left.isEmpty()) {
      left.forEach(column -> column.assign("left out: " + role));
      source.warn("left out " + Phrases.list(left, Column::name) + ", " + role + remedy);
    }
  }
}

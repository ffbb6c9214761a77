package io.stqp.format.internal.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Pivot tables and pandas write a name or a date only in the first row of its block. */
final class MergedCells {
  private MergedCells() {}

  /** Repeats the cells of the first column down their blocks, if the second starts anew in each. */
  static ColumnTable fillDown(ColumnTable table) {
    if (table.columns().size() < 3) {
      return table;
    }
    Column outer = table.columns().get(0);
    Column inner = table.columns().get(1);
    if (!outer.isFree() || !inner.isFree() || inner.firstWord() != 0 || outer.text(0).isEmpty()) {
      return table;
    }
    long filled =
        IntStream.range(0, table.rows()).filter(row -> !outer.text(row).isEmpty()).count();
    if (filled < 2
        || 2 * filled > table.rows()
        || filled != outer.variety()
        || 3 * inner.variety() > 2 * table.rows()) {
      return table;
    }
    Column whole = new Column(outer.number(), outer.headings());
    for (int row = 0, top = 0; row < table.rows(); row++) {
      top = outer.text(row).isEmpty() ? top : row;
      whole.add(outer, top);
    }
    table.source().note("merged cells", outer.name() + " is repeated down each block");
    List<Column> columns = new ArrayList<>(table.columns());
    columns.set(0, whole);
    return new ColumnTable(table.source(), table.titles(), columns, table.rows(), table.lines());
  }
}

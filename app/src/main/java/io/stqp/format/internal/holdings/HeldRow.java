package io.stqp.format.internal.holdings;

import io.stqp.format.internal.text.Row;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A row of a table, with the name and the amount that were read from it. */
record HeldRow(Row row, SumRows.Entry entry) {
  static Map<Integer, HeldRow> byLine(List<HeldRow> rows) {
    return rows.stream()
        .collect(Collectors.toMap(one -> one.row().line(), one -> one, (a, b) -> a));
  }

  String name() {
    return entry.name();
  }

  double amount() {
    return entry.amount();
  }

  String cell(int column) {
    return row.cell(column);
  }
}

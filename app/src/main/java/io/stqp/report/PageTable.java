package io.stqp.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A table of text whose first column names the rows. A column that is empty is left out. */
record PageTable(String title, List<String> headings, List<List<String>> rows, boolean open) {
  /** A longer table starts folded. */
  private static final int OPEN_ROWS = 14;

  PageTable(String title, List<String> headings, List<List<String>> rows) {
    this(title, headings, rows, rows.size() <= OPEN_ROWS);
  }

  Map<String, Object> view() {
    List<Integer> filled = new ArrayList<>();
    for (int column = 1; column < headings.size(); column++) {
      for (List<String> row : rows) {
        if (!row.get(column).isEmpty()) {
          filled.add(column);
          break;
        }
      }
    }
    List<Map<String, Object>> body = new ArrayList<>();
    for (List<String> row : rows) {
      body.add(view(row, filled));
    }
    return Map.of("title", title, "open", open, "head", view(headings, filled), "rows", body);
  }

  private static Map<String, Object> view(List<String> row, List<Integer> columns) {
    List<String> cells = new ArrayList<>();
    for (int column : columns) {
      cells.add(row.get(column));
    }
    return Map.of("first", row.get(0), "cells", cells);
  }
}

package io.stqp.format.internal.matrix;

import io.stqp.format.internal.Heap;
import io.stqp.format.internal.text.CellCounts;
import io.stqp.format.internal.text.DecimalMark;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import io.stqp.format.internal.text.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a vector from one row or one column of a table, with or without labels. */
final class VectorTable {
  /** A generous figure for a row and its strings. */
  private static final int BYTES_PER_ROW = 200;

  /** Words with which people head a list of means. */
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)\\b(asset|ticker|symbol|name|label|mean|mu|average|expected|return|value)s?(\\b|_)");

  private VectorTable() {}

  static RawMatrix read(Source source, Table table) throws IOException {
    List<Row> preview = table.preview();
    int start = MatrixLayout.firstDataRow(preview, source);
    Row top = preview.get(start);
    // pandas heads an unnamed series with ",0".
    boolean numericHeader =
        top.isEmpty(0) || (start == 0 && source.request().is(ReadSetting.HEADER, "true"));
    numericHeader |=
        preview.size() == start + 2 && headsOneRow(source, top, preview.get(start + 1));
    if (numericHeader && start + 1 < preview.size()) {
      start++;
    }
    DecimalMark decimalMark = table.startData(start);
    List<Row> rows = new ArrayList<>();
    for (Row row = table.next(); row != null; row = table.next()) {
      rows.add(row);
      if (rows.size() > 1 && (row.width() > 2 || rows.get(0).width() > 2)) {
        throw source.fault(row.line(), "a vector is one row or one column, but this is a table");
      }
      if (rows.size() % 100_000 == 0) {
        Heap.require((double) rows.size() * BYTES_PER_ROW, source.name() + ": so long a vector");
      }
    }
    if (rows.size() > 2 && Labels.isSummary(rows.get(rows.size() - 1).cell(0))) {
      source.warn("the summary in line " + rows.remove(rows.size() - 1).line() + " was left out");
    }
    if (start > 0 && !numericHeader && rows.get(0).width() == 2) {
      warnIfAnEntry(source, preview.get(start - 1), start > 1 && isHeader(preview.get(start - 2)));
    }
    return rows.size() == 1
        ? across(source, rows.get(0), preview.subList(0, start), decimalMark)
        : down(source, rows, start > 0, decimalMark);
  }

  /** Labels such as NA and 0700 make a header look like a row of numbers. */
  private static boolean headsOneRow(Source source, Row top, Row below) {
    return !source.request().is(ReadSetting.HEADER, "false")
        && top.width() > 1
        && MatrixLayout.areSurelyNames(top.cells(0, top.width()))
        && CellCounts.of(below, 0).numbers() == top.width();
  }

  private static boolean isHeader(Row row) {
    return row.width() == 2 && HEADING.matcher(String.join(", ", row.cells(0, 2))).find();
  }

  /**
   * A label without a number looks just like a title or a header, unless its words tell.
   *
   * @param headed whether a header stands above it already
   */
  private static void warnIfAnEntry(Source source, Row above, boolean headed) {
    boolean labelAndValue = above.size() >= 2 && above.width() <= 2 && !above.isEmpty(0);
    if (!labelAndValue || source.request().is(ReadSetting.HEADER, "true")) {
      return;
    }
    String text = String.join(", ", above.cells(0, above.width()));
    if (source.request().is(ReadSetting.HEADER, "false")
        || (headed && !HEADING.matcher(text).find())) {
      throw source.fault(above.line(), Source.quote(above.cell(0)) + " has no number");
    }
    if (!HEADING.matcher(text).find()) {
      source.warn(
          "line "
              + above.line()
              + ", "
              + Source.quote(text)
              + ", has no number and was read as a header; if it is an entry, give its number, and otherwise "
              + ReadSetting.HEADER.remedy());
    }
  }

  private static RawMatrix across(
      Source source, Row row, List<Row> above, DecimalMark decimalMark) {
    Row header = above.isEmpty() ? row : above.get(above.size() - 1);
    boolean headed = !above.isEmpty();
    int first = Numbers.isWord(row.cell(0)) || (headed && header.isEmpty(0)) ? 1 : 0;
    double[] values = new double[row.width() - first];
    if (values.length == 0) {
      throw source.fault(row.line(), "the row holds a label and no numbers");
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = number(source, row, first + i, decimalMark);
    }
    int extra = header.width() - values.length;
    if (!headed || values.length == 1 || extra < 0 || extra > first) {
      return RawMatrix.vector(values, List.of());
    }
    List<String> labels = header.cells(extra, header.width());
    return RawMatrix.vector(
        values, Labels.requireDistinct(labels, "column", source, header.line()));
  }

  private static RawMatrix down(
      Source source, List<Row> rows, boolean headed, DecimalMark decimalMark) {
    boolean labelled = rows.stream().anyMatch(row -> row.width() == 2);
    List<String> labels = labelled ? rows.stream().map(row -> row.cell(0)).toList() : List.of();
    boolean named =
        labels.stream().anyMatch(Numbers::isWord)
            || MatrixLayout.areSurelyNames(labels)
            || Labels.count(labels)
            || (headed && labels.stream().allMatch(label -> label.matches("\\d{4,}")));
    if (labelled && !named) {
      throw source.fault(
          rows.get(0).line(),
          "a vector is one row or one column, but there are two columns of numbers; "
              + "if the comma is a decimal mark, "
              + ReadSetting.DECIMAL.remedy());
    }
    double[] values = new double[rows.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = number(source, rows.get(i), labelled ? 1 : 0, decimalMark);
    }
    return RawMatrix.vector(
        values, Labels.requireDistinct(labels, "row", source, rows.get(0).line()));
  }

  private static double number(Source source, Row row, int column, DecimalMark decimalMark) {
    double value = decimalMark.parse(row, column);
    if (!Double.isFinite(value)) {
      throw source.fault(row, column, "the cell is " + decimalMark.complaint(row.cell(column)));
    }
    return value;
  }
}

package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.CellCounts;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where the labels of a matrix table are. A list of labels is empty if the table has none.
 *
 * @param topIsHeader whether the first row that looked like data holds the column labels
 */
record MatrixLayout(
    boolean topIsHeader, int headerLine, List<String> columnLabels, List<String> rowLabels) {
  static final String NOT_PRICES =
      "its rows are dates, and a table of prices or returns belongs under portfolio: in a scenario";

  private static final int MANY = 1000;
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{1,4}([-/.] ?)(\\d\\d?|\\pL{3})\\2\\d{1,4}|(19|20)\\d\\d(-\\d\\d|[01]\\d[0-3]\\d)"
              + "|\\d\\d? \\pL{3,9} \\d{4}|\\pL{3,9} \\d\\d?, \\d{4})([T ].*)?");

  /** Returns the index of the first row below titles, export details and a header of words. */
  static int firstDataRow(List<Row> rows, Source source) {
    int width = rows.stream().mapToInt(Row::width).max().orElse(0);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (holdsData(row) && !(i + 1 < rows.size() && introduces(row, rows.get(i + 1), width))) {
        return i;
      }
    }
    Row last = rows.get(rows.size() - 1);
    throw source.fault(
        "no rows of numbers were found; line "
            + last.line()
            + " reads "
            + Source.quote(String.join(" ", last.cells(0, last.width()))));
  }

  /** Tells whether a row is mostly numbers, or attempts at them, after a possible label. */
  static boolean holdsData(Row row) {
    CellCounts rest = CellCounts.of(row, 1);
    if (!row.isEmpty(0) && !Numbers.isWord(row.cell(0))) {
      return rest.words() <= rest.numbers() + 1;
    }
    return row.width() > 1 && rest.words() <= rest.numbers();
  }

  /** Tells a line like "Assets,20" or a lone dimension from the short first row of a triangle. */
  private static boolean introduces(Row row, Row next, int width) {
    boolean muchShorter = row.width() < next.width() - 1;
    if (Numbers.isWord(row.cell(0))) {
      return muchShorter || (row.width() < width && !holdsData(next));
    }
    return muchShorter
        && row.width() <= 2
        && Numbers.plain(row, 0) == next.width()
        && Numbers.plain(row, row.width() - 1) == next.width();
  }

  /**
   * Finds the layout under which the table is square.
   *
   * @param above the rows above the data
   * @param top the first row that looks like data
   * @param firstCells the first cell of that row and of each below
   * @param width the width of the widest of them
   */
  static MatrixLayout of(
      Source source, List<Row> above, Row top, List<String> firstCells, int width) {
    boolean denied = source.request().is(ReadSetting.HEADER, "false");
    Row header = denied ? null : header(above, firstCells.size(), width);
    List<String> below = firstCells.subList(1, firstCells.size());
    boolean topIsHeader = header == null && !denied && isHeader(source, top, below, width);
    List<String> names = topIsHeader ? below : firstCells;
    header = topIsHeader ? top : header;
    int n = names.size();
    List<String> columns =
        header == null ? List.of() : header.cells(header.width() - n, header.width());
    boolean labelled = width == n + 1 && areRowLabels(source, names, header, columns);
    if (!labelled && (width < n || (width > n && top.width() == width) || mostlyWords(names))) {
      int numbers = mostlyWords(names) ? width - 1 : width;
      throw source.fault(
          top.line(),
          "a matrix must be square, but this one has "
              + Source.count(n, "row")
              + " and "
              + Source.count(numbers, "column")
              + (n == numbers + 1 && header == null
                  ? "; if the first row holds labels, " + ReadSetting.HEADER.remedy()
                  : advice(names, width)));
    }
    requireNoLostRows(source, above, header, n);
    return new MatrixLayout(
        topIsHeader, header == null ? 0 : header.line(), columns, labelled ? names : List.of());
  }

  /** Returns the end of the message for a table that is not square, by what it looks like. */
  static String advice(List<String> firstCells, int width) {
    if (areDates(firstCells)) {
      return "; " + NOT_PRICES;
    }
    return width == 2 || width == 3
        ? "; if it lists a graph's edges, " + ReadSetting.GRAPH.remedy("edge-list")
        : "";
  }

  static boolean areDates(List<String> cells) {
    return cells.stream().allMatch(cell -> DATE.matcher(cell).matches());
  }

  /** Titles may hold a number or two, but a row as full as the matrix's own is no title. */
  private static void requireNoLostRows(
      Source source, List<Row> above, @Nullable Row header, int n) {
    for (Row row : above) {
      if (header != null && row.line() == header.line()) {
        continue;
      }
      int numbers = CellCounts.of(row, 0).numbers();
      boolean size = numbers == 2 && row.cells(0, 2).stream().allMatch(Integer.toString(n)::equals);
      if (numbers >= 2 && 2 * numbers >= Math.min(n, MANY) && !size && row.width() >= n) {
        throw source.fault(
            row.line(),
            "this line holds numbers, but is no row of the matrix below it; "
                + "mend its other cells, or start it with # if it is a title");
      }
      source.note(
          "left out",
          "line " + row.line() + ", " + Source.quote(String.join(" ", row.cells(0, row.width()))));
    }
  }

  /** Returns the last row above the data that has a cell for each column. */
  private static @Nullable Row header(List<Row> above, int n, int width) {
    for (int i = above.size() - 1; i >= 0; i--) {
      Row row = above.get(i);
      boolean fits = row.width() == n || (row.width() == n + 1 && width == n + 1);
      if (fits && CellCounts.of(row, 0).words() > 0) {
        return row;
      }
    }
    return null;
  }

  /**
   * Tells whether a row of numbers holds labels. That it equals the first column proves nothing: so
   * does the first row of any symmetric matrix.
   */
  private static boolean isHeader(Source source, Row top, List<String> below, int width) {
    int n = below.size();
    if (n == 0 || top.width() < n || width > n + 1) {
      return false;
    }
    if (source.request().is(ReadSetting.HEADER, "true")) {
      return true;
    }
    boolean corner = top.width() > n;
    List<String> labels = top.cells(top.width() - n, top.width());
    boolean repeated = Set.copyOf(labels).equals(Set.copyOf(below));
    if (width == n + 1
        && areSurelyNames(labels)
        && (repeated || (top.isEmpty(0) && areSurelyNames(below)))) {
      return true;
    }
    if (corner && !top.isEmpty(0) && !Numbers.isWord(top.cell(0))) {
      return false;
    }
    if (width == n + 1 && mostlyWords(below)) {
      return top.isEmpty(0) || !corner || areNames(labels);
    }
    boolean found = areNames(labels) && (width == n || labels.equals(below) || Labels.count(below));
    if (found && top.isEmpty(0) && Labels.count(labels)) {
      return true;
    }
    if (found && n > 1) {
      source.warn(
          "line "
              + top.line()
              + " was read as labels; if it is not, "
              + ReadSetting.HEADER.remedy());
    }
    return found && n > 1;
  }

  /** Tells whether labels count, or are words and codes such as AAPL, NA and 7203. */
  private static boolean areNames(List<String> labels) {
    return Labels.count(labels)
        || labels.stream()
            .allMatch(label -> isNoEntry(label) || label.matches("\\d{4,}|\\d+E\\d+"));
  }

  /** Tells whether labels are names, of which one at least could not be an entry. */
  static boolean areSurelyNames(List<String> labels) {
    return areNames(labels)
        && labels.stream().anyMatch(MatrixLayout::isNoEntry)
        && Set.copyOf(labels).size() == labels.size();
  }

  /** NA and INF are tickers too, and no program writes a number as 0700. */
  private static boolean isNoEntry(String label) {
    return Numbers.isWord(label) || label.matches("\\pL+|0\\d+");
  }

  private static boolean areRowLabels(
      Source source, List<String> names, @Nullable Row header, List<String> columns) {
    if (mostlyWords(names)
        || (names.size() > 1 && areSurelyNames(names))
        || names.equals(columns)
        || (header != null && header.isEmpty(0))) {
      return true;
    }
    if (header != null && source.request().is(ReadSetting.HEADER, "true")) {
      return true;
    }
    boolean counts = Labels.count(names) && (names.size() > 2 || header != null);
    if (counts && (header == null || header.width() > names.size())) {
      source.warn("the first column counts the rows and was read as labels");
    }
    return counts;
  }

  private static boolean mostlyWords(List<String> cells) {
    return 2 * cells.stream().filter(Numbers::isWord).count() > cells.size();
  }
}

package io.stqp.format.internal.text;

import io.stqp.format.internal.text.Lines.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The rows of delimited text or of a sheet, without comments, empty rows and an empty left margin.
 * The first rows can be inspected ahead; the rest are streamed.
 */
public final class Table {
  private static final int PREVIEW_ROWS = 100;
  private static final int PREVIEW_CELLS = 200_000;
  private static final int MAX_LINES_IN_A_ROW = 1000;

  private final Rows rows;
  private final @Nullable Separator separator;
  private final DecimalMark decimalMark;
  private final List<Row> ahead = new ArrayList<>();
  private final int margin;

  /** Hands out rows, and null after the last. */
  public interface Rows {
    @Nullable Row next() throws IOException;
  }

  /** Turns a table into a value. */
  public interface Parser<T> {
    T parse(Source source, Table table) throws IOException;
  }

  /**
   * Reads the first rows.
   *
   * @param separator null for a sheet
   */
  public Table(Source source, Rows rows, @Nullable Separator separator) throws IOException {
    this.rows = rows;
    this.separator = separator;
    this.decimalMark = new DecimalMark(source, separator == Separator.SEMICOLON);
    int cells = 0;
    boolean whole = false;
    while (ahead.size() < PREVIEW_ROWS && (cells < PREVIEW_CELLS || ahead.size() < 3)) {
      Row row = rows.next();
      if (row == null) {
        whole = true;
        break;
      }
      if (row.width() > 0) {
        ahead.add(row);
        cells += row.size();
      }
    }
    if (ahead.isEmpty()) {
      throw source.fault("the file is empty");
    }
    // Without a header, a column that is empty so far may be an asset that is listed later.
    this.margin = whole || CellCounts.of(ahead.get(0), 0).words() > 0 ? margin(ahead) : 0;
    if (margin > 0) {
      ahead.replaceAll(row -> row.withoutMargin(margin));
      ahead.removeIf(row -> row.width() == 0);
    }
  }

  /** Parses a workbook or delimited text, whichever the source is. */
  public static <T> T read(Source source, Parser<T> parser) throws IOException {
    if (isWorkbook(source)) {
      return Workbook.read(source, parser);
    }
    return parser.parse(source, of(source, new Lines(source)));
  }

  /** Lives here so that the workbook libraries are loaded only for a workbook. */
  public static boolean isWorkbook(Source source) {
    return source.startsWith("PK\u0003\u0004");
  }

  public static Table of(Source source, Lines lines) throws IOException {
    return of(
        source,
        lines,
        SeparatorChoice.of(
            lines.preview(PREVIEW_ROWS, text -> !isComment(text)), source.request()));
  }

  /** Reads delimited text whose separator the caller knows. */
  public static Table of(Source source, Lines lines, Separator separator) throws IOException {
    return of(source, lines, separator, line -> isComment(line.text()));
  }

  /** Also leaves it to the caller which lines are comments. */
  public static Table of(Source source, Lines lines, Separator separator, Predicate<Line> comments)
      throws IOException {
    source.note("form", "delimited text");
    source.note("separator", separator.word());
    return new Table(source, () -> nextRow(source, lines, separator, comments), separator);
  }

  /** Returns the rows that were read ahead and that {@link #next} has not yet handed out. */
  public List<Row> preview() {
    return List.copyOf(ahead);
  }

  public @Nullable Row next() throws IOException {
    if (!ahead.isEmpty()) {
      return ahead.remove(0);
    }
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (row.width() > margin) {
        return margin == 0 ? row : row.withoutMargin(margin);
      }
    }
    return null;
  }

  /** Passes over the rows above the data, and returns the reader of the data's numbers. */
  public DecimalMark startData(int rowsAbove) {
    ahead.subList(0, rowsAbove).clear();
    decimalMark.learn(ahead);
    return decimalMark;
  }

  /** Tells whether runs of spaces separate the cells, so that no cell can be empty. */
  public boolean isSpaced() {
    return separator == Separator.SPACES;
  }

  /** Counts the columns that are empty in every row, apart from a title in the first. */
  private static int margin(List<Row> rows) {
    int margin = Integer.MAX_VALUE;
    for (Row row : rows) {
      if (row.width() > 1 || !Numbers.isWord(row.cell(0))) {
        int column = 0;
        while (row.isEmpty(column)) {
          column++;
        }
        margin = Math.min(margin, column);
      }
    }
    return margin == Integer.MAX_VALUE ? 0 : margin;
  }

  private static @Nullable Row nextRow(
      Source source, Lines lines, Separator separator, Predicate<Line> comments)
      throws IOException {
    Line line = lines.next();
    while (line != null && comments.test(line)) {
      line = lines.next();
    }
    for (int joined = 0; line != null && separator.endsInsideQuotes(line.text()); joined++) {
      Line more = lines.next();
      if (more == null
          || joined == MAX_LINES_IN_A_ROW
          || line.text().length() > Lines.MAX_LINE_BYTES / 8) {
        throw source.fault(line.number(), "a quote opens here and never closes");
      }
      line = new Line(line.number(), line.text() + " " + more.text());
    }
    return line == null ? null : separator.split(line);
  }

  public static boolean isComment(String line) {
    String text = line.stripLeading();
    boolean headsRowNumbers = text.startsWith("#,") || text.startsWith("#;");
    return (text.startsWith("#") && !headsRowNumbers && !Numbers.isSpreadsheetError(text))
        || text.startsWith("%")
        || text.startsWith("//")
        || (text.startsWith("sep=") && text.length() <= 5);
  }
}

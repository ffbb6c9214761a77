package io.stqp.format.internal.series;

import io.stqp.format.internal.text.CellCounts;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the dates, the header and the assets of a price or return table from its first rows. */
public final class SeriesLayout {
  public static final int NO_DATES = -1;

  private static final Pattern DATE_HEADING =
      Pattern.compile(
          "(?i)(.*[ _.])?dates?|datum|fecha|datetime|time|timestamp|day|week|month|year|period"
              + "|yyyymm(dd)?");

  /** What programs write above the row numbers, or above dates that they do not know as such. */
  private static final Set<String> INDEX_HEADINGS = Set.of("", "index", "Index", "Unnamed: 0");

  /** The fields of a quote that can serve as the price, best first. */
  private static final List<String> CLOSES =
      List.of("adjclose", "adjustedclose", "adjusted", "close", "closelast");

  private static final Set<String> OTHER_FIELDS = Set.of("open", "high", "low", "volume");

  private static final Pattern VOLUME = Pattern.compile("(?i)(.*[ _.])?volume([ _.].*)?");

  private final Source source;
  private final List<Row> above;
  private final List<Row> data;
  private final @Nullable Row fields;
  private final @Nullable Row header;
  private final int shift;
  private final int width;
  private final int dateColumn;
  private final List<Integer> columns = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();

  public SeriesLayout(Source source, List<Row> rows) {
    this.source = source;
    Row typical = typical(rows);
    int written = writtenDateColumn(typical);
    int start = 0;
    while (rows.get(start) != typical && !isData(rows.get(start), written, start)) {
      start++;
    }
    this.above = rows.subList(0, start);
    this.data = rows.subList(start, rows.size());
    this.fields = above.stream().filter(SeriesLayout::namesFields).findFirst().orElse(null);
    this.header = chooseHeader(typical.width());
    // R leaves out the heading of the row names.
    this.shift = header != null && header.width() < typical.width() ? 1 : 0;
    this.width = header == null ? widthWithoutHeader(typical) : header.width() + shift;
    this.dateColumn = written == NO_DATES ? numericDateColumn() : written;
    chooseAssets();
  }

  /** Returns the titles and headers above the data. */
  public List<Row> above() {
    return above;
  }

  /** Returns the number of cells in a row of data. */
  public int width() {
    return width;
  }

  public int dateColumn() {
    return dateColumn;
  }

  /** Returns the column of each asset. */
  public List<Integer> columns() {
    return columns;
  }

  public List<String> labels() {
    return labels;
  }

  /** Returns the last of the fullest rows of the usual length, which no header can be. */
  private Row typical(List<Row> rows) {
    int[] values = rows.stream().mapToInt(SeriesLayout::countValues).toArray();
    Map<Integer, Integer> valuesByLength = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      valuesByLength.merge(rows.get(i).size(), values[i], Integer::sum);
    }
    int usual = Collections.max(valuesByLength.values());
    Row typical = null;
    int most = 1;
    for (int i = 0; i < values.length; i++) {
      Row row = rows.get(i);
      if (values[i] >= most
          && (row.isFromSheet() || valuesByLength.getOrDefault(row.size(), 0) == usual)) {
        typical = row;
        most = values[i];
      }
    }
    if (typical == null) {
      throw source.fault("no rows of numbers were found");
    }
    return typical;
  }

  private static int countValues(Row row) {
    int dates = writtenDateColumn(row) == NO_DATES ? 0 : 1;
    return SeriesTable.isSummary(row) ? 0 : dates + CellCounts.of(row, 0).numbers();
  }

  private static int writtenDateColumn(Row row) {
    for (int column = 0; column < row.width(); column++) {
      if (!Numbers.isNumber(row, column) && Dates.isWritten(row.cell(column))) {
        return column;
      }
    }
    return NO_DATES;
  }

  private boolean isData(Row row, int writtenDates, int index) {
    CellCounts census = CellCounts.of(row, 0);
    if (writtenDates != NO_DATES) {
      String date = row.cell(writtenDates);
      // A mistyped date must be refused, not passed over as a title.
      boolean attempt = !date.isEmpty() && Character.isDigit(date.charAt(0));
      return (attempt || Dates.isWritten(date)) && census.numbers() > 0;
    }
    int first = row.isEmpty(0) ? 1 : 0;
    boolean counts = Labels.count(row.cells(first, row.width())) && row.width() > 1;
    boolean numericHeader =
        index == 0
            && (source.request().is(ReadSetting.HEADER, "true")
                || (counts && !source.request().is(ReadSetting.HEADER, "false")));
    return census.numbers() > census.words() && !Numbers.isWord(row.cell(0)) && !numericHeader;
  }

  /** Prefers a row that heads the dates as such, then one without repeats, then the lowest. */
  private @Nullable Row chooseHeader(int dataWidth) {
    if (source.request().is(ReadSetting.HEADER, "false")) {
      return null;
    }
    Row best = null;
    int bestScore = 0;
    for (Row row : above) {
      List<String> cells = row.cells(0, row.width());
      boolean headsDates = DATE_HEADING.matcher(row.cell(0)).matches();
      boolean fits = row.width() >= dataWidth || (row.width() == dataWidth - 1 && !headsDates);
      int score =
          (headsDates ? 2 : 0)
              + (new HashSet<>(cells).size() == cells.size() ? 1 : 0)
              + (row.width() >= dataWidth ? 4 : 0);
      boolean title = row.width() == 1 && dataWidth > 1 && row.size() > 1;
      if ((fits || headsDates)
          && !title
          && row != fields
          && row.width() > (headsDates ? 1 : 0)
          && score >= bestScore) {
        best = row;
        bestScore = score;
      }
    }
    if (best != null
        && best.width() < dataWidth
        && (best.isEmpty(0) || DATE_HEADING.matcher(best.cell(0)).matches())) {
      throw source.fault(
          best.line(),
          "the header has " + best.width() + " cells, but the rows below have " + dataWidth);
    }
    return best;
  }

  private int widthWithoutHeader(Row typical) {
    return fields != null
        ? fields.width()
        : data.stream()
            .filter(row -> row.size() == typical.size() || row.isFromSheet())
            .mapToInt(Row::width)
            .max()
            .orElse(0);
  }

  private int numericDateColumn() {
    for (int column = 0; column < width; column++) {
      if (DATE_HEADING.matcher(heading(column)).matches()) {
        return column;
      }
    }
    Row top = data.get(0);
    boolean indexed = header != null && INDEX_HEADINGS.contains(heading(0));
    if (indexed && (Dates.isDigits(top.cell(0)) || !Numbers.isNumber(top, 0))) {
      return 0;
    }
    List<Row> first = data.subList(0, Math.min(data.size(), 12));
    if (first.stream()
        .allMatch(row -> Dates.compact(row.cell(0)) != null && row.cell(0).length() > 5)) {
      source.warn("the numbers in the first column were read as dates");
      return 0;
    }
    return NO_DATES;
  }

  private String heading(int column) {
    return header == null || column < shift ? "" : header.cell(column - shift);
  }

  private void chooseAssets() {
    List<String> quoted = fields == null ? List.of() : fieldOfEachColumn(fields);
    String close = CLOSES.stream().filter(quoted::contains).findFirst().orElse("");
    for (int column = 0; column < width; column++) {
      boolean chosen = fields == null || quoted.get(column).equals(close);
      if (column != dateColumn && chosen && holdsValues(column)) {
        columns.add(column);
        labels.add(header == null ? Integer.toString(columns.size()) : heading(column));
      }
    }
    if (columns.isEmpty()) {
      throw source.fault("the table has no column of prices or returns");
    }
    if (fields != null) {
      source.warn(
          "of the fields in line "
              + fields.line()
              + (close.startsWith("adj") ? ", the adjusted close" : ", the close")
              + " is used");
    }
    labels.stream()
        .filter(label -> VOLUME.matcher(label).matches())
        .findFirst()
        .ifPresent(
            label ->
                source.warn(
                    Source.quote(label) + " was read as an asset; keep one column for each"));
    Labels.requireDistinct(labels, "column", source, header == null ? 0 : header.line());
  }

  /** Passes over row numbers, empty spacer columns and columns of text. */
  private boolean holdsValues(int column) {
    List<String> cells = data.stream().map(row -> row.cell(column)).toList();
    boolean unnamed = heading(column).isEmpty() || heading(column).startsWith("Unnamed: ");
    if (header != null && unnamed) {
      if (cells.stream().allMatch(String::isEmpty)
          || (column < dateColumn && Dates.isDigits(cells.get(0)))) {
        return false;
      }
    }
    boolean text =
        Numbers.isWord(cells.get(0))
            && data.stream().noneMatch(row -> Numbers.isNumber(row, column));
    if (text) {
      String name = unnamed ? "" : " (" + Source.quote(heading(column)) + ")";
      source.warn("column " + (column + 1) + name + " holds text and was left out");
    }
    return !text;
  }

  private static boolean namesFields(Row row) {
    List<String> names = row.cells(0, row.width()).stream().map(SeriesLayout::fieldName).toList();
    long closes = names.stream().filter(CLOSES::contains).count();
    return closes > 1 || (closes == 1 && names.stream().anyMatch(OTHER_FIELDS::contains));
  }

  /** A merged heading stands only in the first of its columns. */
  private List<String> fieldOfEachColumn(Row row) {
    List<String> names = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      boolean merged = column > 0 && row.isEmpty(column);
      names.add(merged ? names.get(column - 1) : fieldName(row.cell(column)));
    }
    return names;
  }

  private static String fieldName(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }
}

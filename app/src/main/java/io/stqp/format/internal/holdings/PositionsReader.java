package io.stqp.format.internal.holdings;

import io.stqp.format.LabelledVector;
import io.stqp.format.Positions;
import io.stqp.format.internal.text.CashNames;
import io.stqp.format.internal.text.CellCounts;
import io.stqp.format.internal.text.DecimalMark;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Lines;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.ReadRequest;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Separator;
import io.stqp.format.internal.text.Source;
import io.stqp.format.internal.text.Table;
import io.stqp.format.internal.text.Tickers;
import io.stqp.problem.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a list of holdings. The names of the assets show where it is: down a column, with any
 * others beside it, or across a row. A file without any of them holds only cash, or is a plain
 * vector.
 */
public final class PositionsReader {
  private static final int MOST_ROWS = 100_000;
  private static final int INSPECTED_LINES = 1000;

  /** Those that also occur within cells come last, and lose a tie. */
  private static final List<Separator> SEPARATORS =
      List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.COMMA, Separator.SPACES);

  /** Columns that name assets, but not the ones that are held. */
  private static final Pattern RELATED =
      Pattern.compile("underl\\w*|benchmark\\w*|proxy|replace\\w*|swap(to|for)|basiswert");

  private static final Pattern SYMBOLS = Pattern.compile("symbol|ticker");

  private final Source source;
  private final Tickers assets;
  private final List<Row> rows = new ArrayList<>();
  private final DecimalMark decimalMark;

  private PositionsReader(Source source, Table table, Tickers assets) throws IOException {
    this.source = source;
    this.assets = assets;
    this.decimalMark = table.startData(0);
    for (Row row = table.next(); row != null; row = table.next()) {
      if (rows.size() == MOST_ROWS) {
        throw source.fault("a list of holdings has at most 100,000 rows");
      }
      rows.add(row);
    }
  }

  /** Reads a file, as a vector if it is no table or names no asset. */
  public static Positions read(
      Path file, List<String> assets, ReadRequest request, Source.Parser<LabelledVector> vector) {
    Optional<Positions> found =
        Source.read(
            file,
            request,
            source ->
                isArray(source)
                    ? Optional.of(of(vector.parse(source)))
                    : readTable(source, new Tickers(assets)));
    if (found.isPresent()) {
      return found.get();
    }
    try {
      return of(Source.read(file, request, vector));
    } catch (InvalidInputException noVector) {
      throw new InvalidInputException(
          noVector.getMessage()
              + "; nor does any cell name an asset such as "
              + Source.quote(assets.get(0)),
          noVector);
    }
  }

  /**
   * Such a table is mostly words, so the right separator is not the one that leaves the most
   * numbers, but the one that leaves the most names of assets in a column.
   */
  private static Optional<Positions> readTable(Source source, Tickers assets) throws IOException {
    Table.Parser<Optional<Positions>> parser =
        (same, table) -> new PositionsReader(same, table, assets).byName();
    if (Table.isWorkbook(source) || source.request().get(ReadSetting.SEPARATOR) != null) {
      return Table.read(source, parser);
    }
    Lines lines = new Lines(source);
    List<Lines.Line> first = lines.preview(INSPECTED_LINES, text -> true);
    int[] names =
        SEPARATORS.stream().mapToInt(separator -> countNames(first, separator, assets)).toArray();
    int best = greatest(names);
    if (names[best] == 0) {
      return parser.parse(source, Table.of(source, lines));
    }
    Separator separator = SEPARATORS.get(best);
    Optional<Lines.Line> header = headerLikeAComment(first, separator);
    return parser.parse(
        source,
        Table.of(
            source,
            lines,
            separator,
            line -> Table.isComment(line.text()) && !header.equals(Optional.of(line))));
  }

  /**
   * A header may start with "#" or "% of account", and without it counts would pass for money. Such
   * a line has a heading of names, no amount, and as many cells as the first row, which has
   * amounts.
   */
  private static Optional<Lines.Line> headerLikeAComment(
      List<Lines.Line> lines, Separator separator) {
    int comments = (int) lines.stream().takeWhile(line -> Table.isComment(line.text())).count();
    if (comments == 0 || comments == lines.size() || separator == Separator.SPACES) {
      return Optional.empty();
    }
    Row above = separator.split(lines.get(comments - 1));
    Row below = separator.split(lines.get(comments));
    boolean heads =
        above.size() == below.size()
            && !AmountColumn.anyAmount(above)
            && AmountColumn.anyAmount(below)
            && above.cells(0, above.width()).stream()
                .map(Labels::fold)
                .anyMatch(PositionTable.NAME_HEADING.asPredicate());
    return heads ? Optional.of(lines.get(comments - 1)) : Optional.empty();
  }

  /**
   * Counts in one column, since "Cost Basis" split at its space names COST. Cash counts for less.
   */
  private static int countNames(List<Lines.Line> lines, Separator separator, Tickers assets) {
    List<Row> rows = lines.stream().map(separator::split).filter(row -> row.size() > 1).toList();
    int cash = rows.stream().anyMatch(row -> cashColumn(row) >= 0) ? 1 : 0;
    int width = rows.stream().mapToInt(Row::width).max().orElse(0);
    return cash
        + 2
            * IntStream.range(0, width)
                .map(column -> countAssets(assets, rows.stream().map(row -> row.cell(column))))
                .max()
                .orElse(0);
  }

  /** Tells JSON, brackets, NumPy and MATLAB from tables. */
  private static boolean isArray(Source source) {
    return source
        .head()
        .matches("(?s)(\u00ef\u00bb\u00bf)?\\s*([\\[{]|\u0093NUMPY|MATLAB \\d|%%MatrixMarket).*");
  }

  private static Positions of(LabelledVector vector) {
    return new Positions(
        vector.labelled() ? vector.labels() : List.of(),
        Arrays.stream(vector.values()).boxed().toList());
  }

  private Optional<Positions> byName() {
    int[] inRow =
        rows.stream()
            .mapToInt(row -> countAssets(assets, row.cells(0, row.width()).stream()))
            .toArray();
    int[] inColumn =
        IntStream.range(0, rows.stream().mapToInt(Row::width).max().orElseThrow())
            .map(column -> countAssets(assets, rows.stream().map(row -> row.cell(column))))
            .toArray();
    int row = greatest(inRow);
    int column = greatest(inColumn);
    if (inColumn[column] == 0) {
      return byCash();
    }
    boolean heads =
        row + 1 < rows.size()
            && CellCounts.of(rows.get(row), 0).numbers() == 0
            && inRow[row + 1] == 0;
    int names = nameColumn(inColumn);
    boolean across =
        (inRow[row] > inColumn[column] || (inColumn[column] == 1 && heads))
            && !isHeaded(names, PositionTable.NAME_HEADING, row);
    return Optional.of(
        across
            ? new PositionsAcross(source, decimalMark, cell -> asset(assets, cell).isPresent())
                .read(rows.get(row), rows.subList(row + 1, rows.size()))
            : down(names, one -> asset(assets, one.cell(names)).isPresent()));
  }

  /** A heading outweighs a few matches by chance, such as T and F for true and false. */
  private int nameColumn(int[] assetsIn) {
    return greatest(
        IntStream.range(0, assetsIn.length)
            .map(
                column ->
                    assetsIn[column] == 0 || isHeaded(column, RELATED, rows.size())
                        ? Math.min(1, assetsIn[column])
                        : 2 * assetsIn[column] + symbolBonus(column))
            .toArray());
  }

  /** Where the assets go by company names, IBM under "Ticker" only repeats one of them. */
  private int symbolBonus(int column) {
    if (!isHeaded(column, SYMBOLS, rows.size())) {
      return 0;
    }
    Predicate<Row> onlyHere =
        row ->
            asset(assets, row.cell(column))
                .filter(name -> assetsOf(row).filter(name::equals).count() == 1)
                .isPresent();
    return rows.stream().anyMatch(onlyHere) ? 5 : 1;
  }

  private Stream<String> assetsOf(Row row) {
    return row.cells(0, row.width()).stream().flatMap(cell -> asset(assets, cell).stream());
  }

  private boolean isHeaded(int column, Pattern heading, int rowsAbove) {
    return rows.stream()
        .limit(rowsAbove)
        .anyMatch(
            row ->
                heading.matcher(Labels.fold(row.cell(column))).matches()
                    && !AmountColumn.anyAmount(row));
  }

  private Positions down(int column, Predicate<Row> namesAnAsset) {
    return new PositionRows(new PositionTable(source, rows, column, namesAnAsset), decimalMark)
        .read();
  }

  private Optional<Positions> byCash() {
    return rows.stream()
        .map(PositionsReader::cashColumn)
        .filter(column -> column >= 0)
        .findFirst()
        .map(column -> down(column, row -> cashColumn(row) == column));
  }

  /**
   * Returns where a row with an amount names cash, or −1. Beside another word, "Cash" or "USD" may
   * be the kind of an account or the currency of a security.
   */
  private static int cashColumn(Row row) {
    int[] words =
        IntStream.range(0, row.width())
            .filter(column -> AmountColumn.isText(row, column))
            .toArray();
    return words.length == 1 && AmountColumn.anyAmount(row) && CashNames.isCash(row.cell(words[0]))
        ? words[0]
        : -1;
  }

  private static int countAssets(Tickers assets, Stream<String> cells) {
    return (int) cells.flatMap(cell -> asset(assets, cell).stream()).distinct().count();
  }

  /** A number is a name only if it is exactly a code such as 7203. A small one is an amount. */
  private static Optional<String> asset(Tickers assets, String cell) {
    return assets
        .find(cell)
        .filter(name -> !Numbers.isNumber(cell) || (name.equals(cell) && name.length() > 3));
  }

  private static int greatest(int[] counts) {
    return IntStream.range(0, counts.length)
        .reduce((a, b) -> counts[b] > counts[a] ? b : a)
        .orElseThrow();
  }
}

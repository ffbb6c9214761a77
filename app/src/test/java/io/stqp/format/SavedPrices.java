package io.stqp.format;

import io.stqp.format.SyntheticPrices.Quote;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One way to save a table of prices. */
record SavedPrices(
    Layout layout,
    DateSpelling spelling,
    Language language,
    char separator,
    Order order,
    Set<Extra> extras) {
  enum Layout {
    WIDE,
    LONG_BY_DATE,
    LONG_BY_NAME,
    LONG_WITH_FIELDS,
    DATE_PER_ASSET,
    DATES_ACROSS,
    JOINED_FIELDS,
    FIELD_ROW,
    NAMES_ABOVE_CODES,
    FILE_PER_ASSET;

    boolean hasFields() {
      return this == LONG_WITH_FIELDS
          || this == JOINED_FIELDS
          || this == FIELD_ROW
          || this == FILE_PER_ASSET;
    }
  }

  /** The reader knows no word of the last two. */
  enum Language {
    ENGLISH("Date Ticker Open High Low Close Volume No"),
    GERMAN("Datum Wertpapier Eröffnung Hoch Tief Schluss Volumen Nr"),
    POLISH("Data Nazwa Otwarcie Najwyższy Najniższy Zamknięcie Wolumen Lp"),
    JAPANESE("日付 銘柄 始値 高値 安値 終値 出来高 番号"),
    FINNISH("Päivä Osake Avaus Ylin Alin Päätös Vaihto Rivi"),
    GREEK("Ημερομηνία Μετοχή Άνοιγμα Υψηλό Χαμηλό Κλείσιμο Όγκος Αριθμός");

    final List<String> words;

    Language(String words) {
      this.words = List.of(words.split(" "));
    }

    boolean isKnown() {
      return compareTo(FINNISH) < 0;
    }
  }

  enum Order {
    OLDEST_FIRST,
    NEWEST_FIRST,
    SHUFFLED
  }

  enum Extra {
    INDEX,
    ROW_NUMBER,
    UNIX_TIME,
    CODE,
    WEEKDAY,
    YEAR_AND_MONTH,
    TITLE_AND_NOTE
  }

  /** A row of cells, and the row of the prices that it is about; −1 in a header. */
  private record Line(int row, List<String> cells) {}

  List<Path> write(SyntheticPrices prices, Path folder, Random random) throws IOException {
    List<Integer> rows =
        IntStream.range(0, prices.dates().size()).boxed().collect(Collectors.toList());
    if (order == Order.NEWEST_FIRST) {
      Collections.reverse(rows);
    } else if (order == Order.SHUFFLED) {
      Collections.shuffle(rows, random);
    }
    List<Path> files = new ArrayList<>();
    for (int file = 0;
        file < (layout == Layout.FILE_PER_ASSET ? prices.names().size() : 1);
        file++) {
      List<Line> lines = new Writer(prices, rows).lines(file);
      files.add(
          Files.writeString(
              folder.resolve(prices.names().get(file) + ".csv"), text(prices, lines)));
    }
    return files;
  }

  private String text(SyntheticPrices prices, List<Line> lines) {
    StringBuilder text =
        new StringBuilder(extras.contains(Extra.TITLE_AND_NOTE) ? "Synthetic closes\n\n" : "");
    int count = 0;
    for (int k = 0; k < lines.size(); k++) {
      Line line = lines.get(k);
      List<String> cells = new ArrayList<>(line.cells());
      if (layout != Layout.DATES_ACROSS) {
        boolean heads = line.row() < 0;
        boolean lowest = heads && lines.get(k + 1).row() >= 0;
        var date = prices.dates().get(Math.max(0, line.row()));
        BiFunction<String, Object, String> cell =
            (heading, value) -> heads ? (lowest ? heading : "") : value.toString();
        for (Extra extra : extras) {
          switch (extra) {
            case ROW_NUMBER -> cells.add(0, cell.apply(language.words.get(7), count + 1));
            case UNIX_TIME -> cells.add(cell.apply("ts", date.toEpochDay() * 86_400));
            case CODE -> cells.add(cell.apply("Konto", 4711));
            case WEEKDAY -> cells.add(cell.apply("Tag", date.getDayOfWeek()));
            case YEAR_AND_MONTH ->
                cells.addAll(
                    List.of(
                        cell.apply("Vuosi", date.getYear()),
                        cell.apply("Month", date.getMonthValue())));
            default -> {}
          }
        }
        if (extras.contains(Extra.INDEX)) {
          cells.add(0, cell.apply("", count));
        }
        count += heads ? 0 : 1;
      }
      text.append(cells.stream().map(this::quoted).collect(Collectors.joining("" + separator)))
          .append('\n');
    }
    return text.append(extras.contains(Extra.TITLE_AND_NOTE) ? "\nSource: made up\n" : "")
        .toString();
  }

  private String quoted(String cell) {
    return cell.indexOf(separator) >= 0 || (cell.isEmpty() && separator == ' ')
        ? '"' + cell + '"'
        : cell;
  }

  private final class Writer {
    private final SyntheticPrices prices;
    private final List<Integer> rows;
    private final List<Line> lines = new ArrayList<>();
    private final String date = language.words.get(0);
    private final String name = language.words.get(1);
    private final List<String> fields = language.words.subList(2, 7);

    Writer(SyntheticPrices prices, List<Integer> rows) {
      this.prices = prices;
      this.rows = rows;
    }

    List<Line> lines(int file) {
      List<String> names = prices.names();
      switch (layout) {
        case WIDE -> head(date, asset -> List.of(names.get(asset)));
        case LONG_BY_DATE, LONG_BY_NAME -> add(-1, List.of(date, name, fields.get(3)));
        case LONG_WITH_FIELDS -> add(-1, List.of(name, date), fields);
        case DATE_PER_ASSET -> add(-1, each(asset -> List.of(date, names.get(asset))));
        case DATES_ACROSS -> add(-1, List.of(name), rows.stream().map(this::date).toList());
        case JOINED_FIELDS ->
            head(
                date,
                asset -> fields.stream().map(field -> names.get(asset) + "." + field).toList());
        case FIELD_ROW -> {
          head("", asset -> Collections.nCopies(fields.size(), names.get(asset)));
          head(date, asset -> fields);
        }
        case NAMES_ABOVE_CODES -> {
          head("", asset -> List.of(names.get(asset)));
          head(date, asset -> List.of(language.isKnown() ? "PX_LAST" : "P#T"));
        }
        case FILE_PER_ASSET -> add(-1, List.of(date), fields);
      }
      if (layout == Layout.LONG_BY_NAME
          || layout == Layout.LONG_WITH_FIELDS
          || layout == Layout.DATES_ACROSS) {
        IntStream.range(0, names.size()).forEach(this::addAsset);
      } else {
        rows.forEach(row -> addRow(row, file));
      }
      return lines;
    }

    private void addAsset(int asset) {
      String label = prices.names().get(asset);
      switch (layout) {
        case DATES_ACROSS ->
            add(0, List.of(label), rows.stream().map(row -> close(row, asset)).toList());
        case LONG_BY_NAME ->
            rows.forEach(row -> add(row, List.of(date(row), label, close(row, asset))));
        default -> rows.forEach(row -> add(row, List.of(label, date(row)), quote(row, asset)));
      }
    }

    private void addRow(int row, int file) {
      List<String> first = List.of(date(row));
      switch (layout) {
        case LONG_BY_DATE ->
            IntStream.range(0, prices.names().size())
                .forEach(
                    asset ->
                        add(row, first, List.of(prices.names().get(asset), close(row, asset))));
        case DATE_PER_ASSET -> add(row, each(asset -> List.of(date(row), close(row, asset))));
        case JOINED_FIELDS, FIELD_ROW -> add(row, first, each(asset -> quote(row, asset)));
        case FILE_PER_ASSET -> add(row, first, quote(row, file));
        default -> add(row, first, each(asset -> List.of(close(row, asset))));
      }
    }

    private void head(String corner, IntFunction<List<String>> cells) {
      add(-1, List.of(corner), each(cells));
    }

    private List<String> each(IntFunction<List<String>> cells) {
      return IntStream.range(0, prices.names().size())
          .mapToObj(cells)
          .flatMap(List::stream)
          .toList();
    }

    private void add(int row, List<String> cells) {
      lines.add(new Line(row, cells));
    }

    private void add(int row, List<String> first, List<String> rest) {
      List<String> cells = new ArrayList<>(first);
      cells.addAll(rest);
      add(row, cells);
    }

    private String date(int row) {
      return spelling.writer.apply(prices.dates().get(row));
    }

    private String close(int row, int asset) {
      return money(prices.quotes()[row][asset].close());
    }

    private List<String> quote(int row, int asset) {
      Quote quote = prices.quotes()[row][asset];
      return List.of(
          money(quote.open()),
          money(quote.high()),
          money(quote.low()),
          money(quote.close()),
          "" + quote.volume());
    }

    private String money(long cents) {
      return cents / 100 + (separator == ';' ? "," : ".") + cents % 100 / 10 + cents % 10;
    }
  }
}

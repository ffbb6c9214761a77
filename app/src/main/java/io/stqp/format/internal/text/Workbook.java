package io.stqp.format.internal.text;

import io.stqp.problem.InvalidInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Presents one sheet of an .xlsx file as a {@link Table}. A formula gives its saved result. */
public final class Workbook {
  private static final int ROWS_SEARCHED_FOR_NUMBERS = 100;
  private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
  private static final Pattern DATE_CODES = Pattern.compile("(?i)yy|d.*m|m.*d");

  private Workbook() {}

  /** A step that calls the library, which reports damage through many unchecked exceptions. */
  private interface Step<T> {
    T run() throws IOException;
  }

  public static <T> T read(Source source, Table.Parser<T> parser) throws IOException {
    ReadingOptions withFormats = new ReadingOptions(true, true);
    try (ReadableWorkbook workbook =
            guarded(source, () -> new ReadableWorkbook(source.bytes(), withFormats));
        Stream<org.dhatim.fastexcel.reader.Row> stream =
            guarded(source, () -> choose(source, workbook).openStream())) {
      Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
      Step<Optional<Row>> next =
          () -> rows.hasNext() ? Optional.of(convert(rows.next())) : Optional.empty();
      return parser.parse(
          source, new Table(source, () -> guarded(source, next).orElse(null), null));
    }
  }

  private static <T> T guarded(Source source, Step<T> step) {
    try {
      return step.run();
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InvalidInputException(
          source.name()
              + ": this is a damaged workbook, or a zip file of another kind; "
              + "unpack it, or save it as .xlsx or CSV",
          e);
    }
  }

  private static Sheet choose(Source source, ReadableWorkbook workbook) throws IOException {
    List<Sheet> sheets = workbook.getSheets().toList();
    String wanted = source.request().get(ReadSetting.SHEET);
    if (wanted != null) {
      return find(source, sheets, wanted);
    }
    List<Sheet> candidates = new ArrayList<>();
    for (Sheet sheet : sheets) {
      boolean hidden =
          sheet.getVisibility() == SheetVisibility.HIDDEN
              || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
      if (sheets.size() == 1 || (!hidden && hasNumbers(sheet))) {
        candidates.add(sheet);
      }
    }
    if (candidates.size() != 1) {
      throw source.fault(
          (candidates.isEmpty()
                  ? "no visible sheet among " + names(sheets) + " starts with numbers; "
                  : "the sheets " + names(candidates) + " all hold numbers; ")
              + ReadSetting.SHEET.remedy());
    }
    return candidates.get(0);
  }

  private static Sheet find(Source source, List<Sheet> sheets, String wanted) {
    for (Sheet sheet : sheets) {
      if (sheet.getName().strip().equalsIgnoreCase(wanted.strip())) {
        return sheet;
      }
    }
    int position = Labels.numbers(sheets.size()).indexOf(wanted);
    if (position < 0) {
      throw source.fault(
          "there is no sheet " + Source.quote(wanted) + "; the sheets are " + names(sheets));
    }
    return sheets.get(position);
  }

  private static String names(List<Sheet> sheets) {
    return String.join(", ", sheets.stream().map(sheet -> Source.quote(sheet.getName())).toList());
  }

  private static boolean hasNumbers(Sheet sheet) throws IOException {
    try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
      return rows.limit(ROWS_SEARCHED_FOR_NUMBERS)
          .anyMatch(row -> CellCounts.of(convert(row), 0).numbers() > 0);
    }
  }

  private static Row convert(org.dhatim.fastexcel.reader.Row row) {
    List<String> cells = new ArrayList<>();
    BitSet typed = new BitSet();
    for (Cell cell : row) {
      if (cell == null) {
        cells.add("");
      } else if (!(cell.getValue() instanceof BigDecimal)) {
        cells.add(cell.getValue() == null ? "" : cell.getText());
      } else if (isDate(cell)) {
        cells.add(cell.asDate().toString());
      } else {
        typed.set(cells.size());
        cells.add(cell.getText());
      }
    }
    return Row.of(row.getRowNum(), cells, new Row.Types(typed, new BitSet()));
  }

  /** A date is a number with a date format. The built-in ones are 14 to 17 and 22. */
  private static boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    if (id == null || id == 0) {
      return false;
    }
    String format = cell.getDataFormatString();
    return (id >= 14 && id <= 17)
        || id == 22
        || (format != null
            && DATE_CODES.matcher(FORMAT_LITERALS.matcher(format).replaceAll("")).find());
  }
}

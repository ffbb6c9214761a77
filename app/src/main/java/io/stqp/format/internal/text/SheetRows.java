package io.stqp.format.internal.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a sheet that hold a value, and keeps what the user should hear of them. */
final class SheetRows {
  private static final int MAX_COLUMNS = 16_384;

  private final XmlPart xml;
  private final Shared shared;
  private final BitSet hiddenColumns = new BitSet();
  private final BitSet filledColumns = new BitSet();
  private final Places hiddenRows = new Places();
  private final Places unsaved = new Places();
  private final Places stale = new Places();
  private final List<String> cells = new ArrayList<>();
  private Row.Types types = new Row.Types(new BitSet(), new BitSet());
  private int line;
  private int column;

  /**
   * What all sheets of a workbook have in common.
   *
   * @param uncalculated whether the workbook says that its saved results may be out of date
   */
  record Shared(
      List<String> strings, List<CellFormat> formats, boolean from1904, boolean uncalculated) {}

  /** A count of places, and the first of them. */
  private static final class Places {
    long count;
    String first = "";

    void add(String place) {
      first = count++ == 0 ? place : first;
    }

    String describe(String noun) {
      return Source.count(count, noun) + (count == 1 ? " (" : " (the first is ") + first + ")";
    }
  }

  SheetRows(XmlPart xml, Shared shared) {
    this.xml = xml;
    this.shared = shared;
  }

  @Nullable Row next() throws XMLStreamException {
    while (xml.next()) {
      if (xml.name().equals("col") && xml.flag("hidden")) {
        hiddenColumns.set(xml.integer("min", 1) - 1, Math.min(MAX_COLUMNS, xml.integer("max", 1)));
      } else if (xml.name().equals("row") && readRow()) {
        return Row.of(line, cells, types);
      }
    }
    return null;
  }

  /** Describes the formulas so far that have no saved result, or returns null. */
  @Nullable String unsavedFormulas() {
    return unsaved.count == 0
        ? null
        : "no result is saved for "
            + unsaved.describe("formula")
            + ", and such a cell counts as empty; open the workbook in a spreadsheet and save it";
  }

  void warn(Source source) {
    String formulas = unsavedFormulas();
    if (formulas != null) {
      source.warn(formulas);
    }
    if (stale.count > 0) {
      source.warn(
          "the workbook is marked as not calculated, so the saved result of "
              + stale.describe("formula")
              + " may be out of date; calculate it in a spreadsheet and save it");
    }
    Places columns = new Places();
    filledColumns.stream().filter(hiddenColumns::get).forEach(k -> columns.add(letters(k)));
    List<String> hidden = new ArrayList<>();
    if (hiddenRows.count > 0) {
      hidden.add(hiddenRows.describe("hidden row"));
    }
    if (columns.count > 0) {
      hidden.add(columns.describe("hidden column"));
    }
    if (!hidden.isEmpty()) {
      source.warn(
          "the sheet has "
              + String.join(" and ", hidden)
              + "; hidden cells are read like the others, so delete what should not count");
    }
  }

  private boolean readRow() throws XMLStreamException {
    line = xml.integer("r", line + 1);
    boolean hidden = xml.flag("hidden");
    cells.clear();
    types = new Row.Types(new BitSet(), new BitSet());
    column = -1;
    while (xml.nextWithin("row")) {
      if (xml.name().equals("c")) {
        readCell();
      }
    }
    if (hidden && !cells.isEmpty()) {
      hiddenRows.add(Integer.toString(line));
    }
    return !cells.isEmpty();
  }

  private void readCell() throws XMLStreamException {
    moveTo(xml.attribute("r"));
    String type = xml.attribute("t");
    int style = xml.integer("s", 0);
    String value = null;
    boolean formula = false;
    while (xml.nextWithin("c")) {
      switch (xml.name()) {
        case "v" -> value = xml.text();
        case "is" -> value = xml.richText();
        case "f" -> formula = true;
        default -> {}
      }
    }
    if (formula && !hasResult(value, type)) {
      unsaved.add(letters(column) + line);
    } else if (value != null && !value.isEmpty()) {
      if (formula && shared.uncalculated()) {
        stale.add(letters(column) + line);
      }
      put(convert(value, type, style));
    }
  }

  /** Libraries that cannot calculate save nothing, or 0 throughout and a request to calculate. */
  private boolean hasResult(@Nullable String value, String type) {
    if (value == null || value.isEmpty()) {
      return value != null && type.equals("str");
    }
    return !(shared.uncalculated() && stale.count == 0 && value.equals("0") && !type.equals("s"));
  }

  private String convert(String value, String type, int style) {
    return switch (type) {
      case "", "n" -> number(value, style);
      case "s" -> shared.strings().get(Integer.parseInt(value.strip()));
      case "b" -> value.equals("0") || value.equals("false") ? "false" : "true";
      case "d" -> CellFormat.isoMoment(value);
      default -> value;
    };
  }

  private String number(String value, int style) {
    List<CellFormat> formats = shared.formats();
    CellFormat format = style < formats.size() ? formats.get(style) : CellFormat.NUMBER;
    String moment = format.moment(value, shared.from1904());
    if (moment != null) {
      return moment;
    }
    types.numbers().set(column);
    if (format == CellFormat.PERCENT) {
      types.percent().set(column);
    }
    return value;
  }

  private void put(String text) {
    if (!text.isBlank()) {
      while (cells.size() <= column) {
        cells.add("");
      }
      cells.set(column, text);
      filledColumns.set(column);
    }
  }

  /** A cell without a reference, such as B7, follows the one before it. */
  private void moveTo(String reference) throws XMLStreamException {
    int number = 0;
    for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
      number = 26 * number + (reference.charAt(i) & 0x1f);
    }
    column = number == 0 ? column + 1 : number - 1;
    if (column >= MAX_COLUMNS) {
      throw new XMLStreamException("a cell lies beyond the last column");
    }
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}

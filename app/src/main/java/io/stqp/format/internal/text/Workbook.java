package io.stqp.format.internal.text;

import io.stqp.problem.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/** Presents one sheet of an .xlsx file as a {@link Table}. A formula gives its saved result. */
public final class Workbook {
  private static final int ROWS_SEARCHED_FOR_NUMBERS = 100;
  private static final String USUAL_PART = "xl/workbook.xml";

  private final Source source;
  private final List<Sheet> sheets = new ArrayList<>();
  private final SheetRows.Shared shared;

  private record Sheet(String name, String part, boolean hidden) {}

  /** One part's reference to another, whose kind is the last word of a URI. */
  private record Link(String kind, String part) {}

  /** A step in which damage shows as bad XML, a bad number or a bad index. */
  private interface Step<T> {
    T run() throws IOException, XMLStreamException;
  }

  private Workbook(Source source) throws IOException, XMLStreamException {
    this.source = source;
    String main = USUAL_PART;
    for (Link link : links("").values()) {
      main = link.kind().equals("officeDocument") ? link.part() : main;
    }
    Map<String, Link> links = links(main);
    boolean from1904 = false;
    boolean uncalculated = false;
    try (XmlPart xml = new XmlPart(source, main)) {
      while (xml.next()) {
        Link link = links.get(xml.attribute("id"));
        if (xml.name().equals("sheet") && link != null) {
          boolean hidden = xml.attribute("state").matches("hidden|veryHidden");
          sheets.add(new Sheet(xml.attribute("name"), link.part(), hidden));
        }
        from1904 |= xml.flag("date1904");
        uncalculated |=
            xml.flag("fullCalcOnLoad") || xml.attribute("calcOnSave").matches("0|false");
      }
    }
    List<String> strings = new ArrayList<>();
    List<CellFormat> formats = new ArrayList<>();
    for (Link link : links.values()) {
      readShared(link, strings, formats);
    }
    this.shared = new SheetRows.Shared(strings, formats, from1904, uncalculated);
  }

  static boolean isIn(Archive archive) {
    return archive.find(USUAL_PART) != null || archive.find("[Content_Types].xml") != null;
  }

  public static <T> T read(Source source, Table.Parser<T> parser) throws IOException {
    if (source.archive().holdsNumPyArrays()) {
      throw source.fault(
          "this is an .npz file, which is read only as an array; save the table as CSV");
    }
    Workbook workbook = guarded(source, () -> new Workbook(source));
    Sheet sheet = guarded(source, workbook::choose);
    source.note("sheet", Source.quote(sheet.name()));
    try (XmlPart xml = guarded(source, () -> new XmlPart(source, sheet.part()))) {
      SheetRows rows = new SheetRows(xml, workbook.shared);
      Step<Optional<Row>> next = () -> Optional.ofNullable(rows.next());
      try {
        T result =
            parser.parse(source, new Table(source, () -> guarded(source, next).orElse(null), null));
        rows.warn(source);
        return result;
      } catch (InvalidInputException e) {
        String formulas = rows.unsavedFormulas();
        throw formulas == null ? e : new InvalidInputException(e.getMessage() + "; " + formulas, e);
      }
    }
  }

  private static <T> T guarded(Source source, Step<T> step) throws IOException {
    try {
      return step.run();
    } catch (XMLStreamException | NumberFormatException | IndexOutOfBoundsException e) {
      throw new InvalidInputException(
          source.name() + ": this is a damaged workbook; save it again as .xlsx or CSV", e);
    }
  }

  /** Returns the links of a part, or of the whole package for "", by their ids. */
  private Map<String, Link> links(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Link> links = new HashMap<>();
    if (source.archive().find(list) == null) {
      return links;
    }
    try (XmlPart xml = new XmlPart(source, list)) {
      while (xml.next()) {
        String type = xml.attribute("Type");
        String target = xml.attribute("Target");
        String path = target.startsWith("/") ? target.substring(1) : folder + target;
        links.put(
            xml.attribute("Id"),
            new Link(
                type.substring(type.lastIndexOf('/') + 1),
                path.replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "")));
      }
    }
    return links;
  }

  private void readShared(Link link, List<String> strings, List<CellFormat> formats)
      throws IOException, XMLStreamException {
    if (!link.kind().matches("styles|sharedStrings")
        || source.archive().find(link.part()) == null) {
      return;
    }
    try (XmlPart xml = new XmlPart(source, link.part())) {
      if (link.kind().equals("styles")) {
        formats.addAll(CellFormat.ofStyles(xml));
      }
      while (xml.next()) {
        if (xml.name().equals("si")) {
          strings.add(xml.richText());
        }
      }
    }
  }

  private Sheet choose() throws IOException, XMLStreamException {
    if (sheets.isEmpty()) {
      throw new XMLStreamException("there is no sheet");
    }
    String wanted = source.request().get(ReadSetting.SHEET);
    if (wanted != null) {
      return find(wanted);
    }
    List<Sheet> candidates = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheets.size() == 1 || (!sheet.hidden() && hasNumbers(sheet))) {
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

  private Sheet find(String wanted) {
    for (Sheet sheet : sheets) {
      if (sheet.name().strip().equalsIgnoreCase(wanted.strip())) {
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
    return String.join(", ", sheets.stream().map(sheet -> Source.quote(sheet.name())).toList());
  }

  /** A formula without a result may be a number, so its sheet is not passed over. */
  private boolean hasNumbers(Sheet sheet) throws IOException, XMLStreamException {
    try (XmlPart xml = new XmlPart(source, sheet.part())) {
      SheetRows rows = new SheetRows(xml, shared);
      for (int k = 0; k < ROWS_SEARCHED_FOR_NUMBERS; k++) {
        Row row = rows.next();
        if (row != null && CellCounts.of(row, 0).numbers() > 0) {
          return true;
        }
      }
      return rows.unsavedFormulas() != null;
    }
  }
}

package io.stqp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import io.stqp.format.internal.text.Table;
import io.stqp.problem.SymmetricMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest extends Folder {
  private static final String LINKS =
      "<Relationships><Relationship Id='a' Type='r/worksheet' Target='/xl/s.xml'/>"
          + "<Relationship Id='b' Type='r/styles' Target='styles.xml'/>"
          + "<Relationship Id='c' Type='r/sharedStrings' Target='./t.xml'/></Relationships>";

  /**
   * Writes a workbook of one sheet.
   *
   * @param format the format of style 1, as a built-in number or a code; "" leaves styles out
   */
  static byte[] book(String settings, String format, String sheet) {
    boolean builtIn = format.matches("[1-9]\\d?");
    return zip(
        "xl/workbook.xml",
        "<workbook xmlns:r='r'>" + settings + "<sheet name='S' r:id='a'/></workbook>",
        "xl/_rels/workbook.xml.rels",
        LINKS,
        format.isEmpty() ? "other" : "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts>".formatted(format)
            + "<cellStyleXfs><xf/><xf/></cellStyleXfs><cellXfs><xf/><xf numFmtId='"
            + (builtIn ? format : 164)
            + "'/></cellXfs></styleSheet>",
        "xl/t.xml",
        "<sst><si><r><t>R&amp;</t></r><r><t>D_x002B_</t></r><rPh><t>reading</t></rPh></si></sst>",
        "xl/s.xml",
        "<x:worksheet xmlns:x='x'>" + sheet + "</x:worksheet>");
  }

  private Row firstRow(String settings, String format, String cells) {
    return Source.read(
        file(book(settings, format, "<row>" + cells + "</row>")),
        options.request(warnings::add),
        source -> Table.read(source, (same, table) -> table.preview().get(0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          14                      | 45293            | 2024-01-02
          31                      | 45293            | 2024-01-02
          58                      | 45293            | 2024-01-02
          71                      | 45293            | 2024-01-02
          22                      | 45293.3958333    | 2024-01-02T09:30:00
          20                      | 0.6875           | 16:30:00
          14                      | 59               | 1900-02-28
          14                      | 61               | 1900-03-01
          46                      | 1.5              | 1.5
          [$-409]mmm\\-yy;@       | 45293            | 2024-01-02
          yyyy"年"                | 45293            | 2024-01-02
          hh:mm:ss.000            | 0.50000289351852 | 12:00:00.25
          0.00 "days"             | 45293            | 45293
          [Red]0.0E+00_m          | 45293            | 45293
          General                 | 45293            | 45293
          """)
  void givesDatesAndTimesAsIsoText(String format, String stored, String text) {
    Row row = firstRow("", format, "<c s='1'><v>" + stored + "</v></c>");
    assertThat(row.cell(0)).isEqualTo(text);
    assertThat(row.isTyped(0)).isEqualTo(text.equals(stored));
  }

  @Test
  void readsThe1904SystemIsoCellsAndRichText() {
    String cells =
        "<c s='1'><v>43831</v></c><c t='d'><v>2024-01-02T00:00:00.000Z</v></c>"
            + "<c t='d'><v>2024-01-02T09:30:00</v></c><c t='d'><v>09:30:00</v></c>"
            + "<c t='s'><v>0</v></c><c t='inlineStr'><is><t>a</t></is></c><c t='e'><v>#N/A</v></c>";
    assertThat(firstRow("<workbookPr date1904='true'/>", "14", cells).cells(0, 7))
        .containsExactly(
            "2024-01-02", "2024-01-02", "2024-01-02T09:30:00", "09:30:00", "R&D+", "a", "#N/A");
  }

  @ParameterizedTest
  @CsvSource({"10,true", "0.000%,true", "0.0\\%,false", "2,false", "'',false"})
  void marksPercentCellsAndKeepsTheirFraction(String format, boolean percent) {
    Row row = firstRow("", format, "<c s='1'><v>0.015</v></c>");
    assertThat(row.cell(0)).isEqualTo("0.015");
    assertThat(row.isPercent(0)).isEqualTo(percent);
  }

  @Test
  void warnsOfHiddenCellsThatHoldValues() {
    String sheet =
        "<col min='2' max='16384' hidden='1'/><row><c><v>1</v></c></row>"
            + "<row hidden='1'><c><v>0</v></c><c><v>1</v></c></row><row hidden='1'/>";
    assertThat(matrix(book("", "", sheet)).matrix()).isEqualTo(SymmetricMatrix.identity(2));
    assertThat(warnings).singleElement().asString().contains("1 hidden row (2)", "column (B)");
  }

  @Test
  void trustsOnlyTheResultsThatASpreadsheetSaved() {
    String recalculate = "<calcPr fullCalcOnLoad='1'/>";
    String sheet = "<row><c><v>1</v></c></row><row><c><v>0</v></c><c><f>A1</f>%s</c></row>";
    assertThat(matrix(book("", "", sheet.formatted("<v>0</v>"))).matrix().get(1, 1)).isZero();
    assertThat(warnings).isEmpty();
    assertThatThrownBy(() -> matrix(book("", "", sheet.formatted("<v/>"))))
        .hasMessageContaining("no result is saved for 1 formula (B2)");
    assertThatThrownBy(() -> matrix(book(recalculate, "", sheet.formatted("<v>0</v>"))))
        .hasMessageContaining("no result is saved for 1 formula (B2)");
    matrix(book(recalculate, "", sheet.formatted("<v>1</v>")));
    assertThat(warnings).singleElement().asString().contains("formula (B2) may be out of date");
  }

  @Test
  void emptyCellsTakeNoPlace() {
    String empty = "<c r='XFD1' s='1'/>";
    assertThat(firstRow("", "14", "<c><v>1</v></c>" + empty).size()).isEqualTo(1);
  }

  @Test
  void expandsNoEntity() {
    byte[] content =
        zip(
            "xl/workbook.xml",
            "<workbook xmlns:r='r'><sheet name='S' r:id='a'/></workbook>",
            "xl/_rels/workbook.xml.rels",
            LINKS,
            "xl/s.xml",
            "<!DOCTYPE w [<!ENTITY one '1'>]><w><row><c><v>&one;</v></c></row></w>");
    assertThatThrownBy(() -> matrix(content)).hasMessageContaining("damaged workbook");
  }
}

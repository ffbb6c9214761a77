package io.stqp.format;

import static io.stqp.format.MatrixTableTest.EXPECTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContainersTest extends Folder {
  private static final String TABLE = "1,0,3~0,1,3~3,3,0.6";

  @Test
  void readsTheOneFileOfAZip() {
    byte[] book = workbook(sheets -> sheets.newWorksheet("Q").value(0, 0, 4));
    assertThat(matrix(zip("d/", "", "d/q.csv", TABLE, "__MACOSX/d/._q.csv", "\0")).matrix())
        .isEqualTo(EXPECTED);
    assertThat(matrix(gzip(zip("q.csv.gz", gzip(bytes(TABLE))))).matrix()).isEqualTo(EXPECTED);
    assertThat(matrix(zip("q.xlsx", book)).matrix().get(0, 0)).isEqualTo(4);
    assertThat(warnings).isEmpty();
  }

  @Test
  void refusesAZipThatIsAmbiguousLockedOrDamaged() {
    assertThatThrownBy(() -> matrix(zip("a.csv", TABLE, "b.csv", TABLE)))
        .hasMessageContainingAll("holds 2", "'a.csv', 'b.csv'");
    assertThatThrownBy(() -> matrix(withDirectoryBitFlipped(8))).hasMessageContaining("password");
    assertThatThrownBy(() -> matrix(withDirectoryBitFlipped(16))).hasMessageContaining("damaged");
    assertThatThrownBy(() -> matrix(gzip(gzip(gzip(gzip(bytes(TABLE)))))))
        .hasMessageContaining("more than 3 times");
  }

  private static byte[] withDirectoryBitFlipped(int offset) {
    byte[] content = zip("q.csv", TABLE);
    content[new String(content, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + offset] ^= 1;
    return content;
  }

  @Test
  void refusesOtherBinaryFormsByName() {
    Map.of(
            "\u00d0\u00cf\u0011\u00e0",
            "old .xls",
            "PAR1\u0015\u0004",
            "Parquet",
            "MATLAB 7.3 MAT-file" + " ".repeat(105) + "\0\2IM",
            "save it with -v7",
            "\u0089HDF\r\n",
            "HDF5",
            "\u0080\u0004\u0095",
            "pickle",
            "BZh91AY&SY",
            "bzip2",
            "q.csv" + "\0".repeat(252) + "ustar",
            "tar archive")
        .forEach(
            (start, name) ->
                assertThatThrownBy(() -> matrix(start.getBytes(StandardCharsets.ISO_8859_1)))
                    .hasMessageContaining(name));
    assertThatThrownBy(() -> matrix(zip("content.xml", "", "META-INF/manifest.xml", "")))
        .hasMessageContainingAll(".ods", "save it as .xlsx");
    assertThat(matrix("PAR1,PAR2~1,0~0,1").labels()).containsExactly("PAR1", "PAR2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1|~", "1|#~", "1,2|,~", "p edge 1 0|c~", "Minimize~ obj: x|\\~"})
  void refusesEndlessBlankLinesAndComments(String start, String line) {
    assertThatThrownBy(() -> matrix(start + "~" + line.repeat(2_100_000)))
        .hasMessageContaining("more than 2000000 blank lines");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[[1,|~|17000000|hold no number",
        "{\"a\":[1,|~|17000000|hold no number",
        "p edge 2 1~|e 1 2~|2100000|each edge once",
        "min~ obj: x~|+x~|2100000|add them up"
      })
  void refusesOtherEndlessContent(String start, String piece, int times, String message) {
    assertThatThrownBy(() -> matrix(start + piece.repeat(times))).hasMessageContaining(message);
  }

  @Test
  void readsATableAboveAWholeSheetOfEmptyRows() {
    assertThat(matrix(TABLE + "~,,".repeat(1 << 20)).matrix()).isEqualTo(EXPECTED);
  }
}

package io.stqp.format;

import static io.stqp.format.MatrixTableTest.EXPECTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixFormatsTest extends Folder {
  static final String QPS =
      """
      NAME small
      * a comment
      ROWS
       N cost
       E sum
      COLUMNS
       x cost 1 sum 1
       y sum 1
      RHS
       RHS sum 1 cost -5
      BOUNDS
       UP BND x 1
      QUADOBJ
       x x 2
       x y 4
       y y 6
      ENDATA
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "array real general~% note~3 3~1~0~3~0~1~3~3~3~0.6",
        "ARRAY Real Symmetric~~3 3~1~0~3~1~3~.6~",
        "coordinate real symmetric~3 3 5~1 1 1~2 2 1~3 1 3~3 2 3~3 3 0.6",
        "coordinate real symmetric~3 3 6~1 1 1~2 2 1~1 3 3~3 1 3~2 3 3~3 3 0.6",
        "coordinate real general~3 3 8~1 1 1~2 2 1~3 1 3~3 2 3~1 3 3~2 3 1~2 3 2~3 3 0.6"
      })
  void readsMatrixMarket(String rest) {
    byte[] content = bytes("%%MatrixMarket matrix " + rest);
    assertThat(matrix(content).matrix()).isEqualTo(EXPECTED);
    assertThat(matrix(gzip(content)).matrix()).isEqualTo(EXPECTED);
  }

  @Test
  void readsPatternsAndIntegersBeyond64Bits() {
    assertThat(matrix("%%MatrixMarket matrix coordinate pattern symmetric~2 2 1~2 1").matrix())
        .isEqualTo(SymmetricMatrix.of(new double[][] {{0, 1}, {1, 0}}));
    String huge = "%%MatrixMarket matrix array integer general~1 1~1" + "0".repeat(30);
    assertThat(matrix(huge).matrix().get(0, 0)).isEqualTo(1e30);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          array complex general~1 1~1 0                   | 'complex'
          array real general~2 3~1~2~3~4~5~6              | square
          array real general~2 2~1~2~3                    | claims 4 entries
          array real general~1 1~1~2                      | line 4: there are more
          array real general~2 2~1~nan~3~4                | row 2, column 1
          array real general~90000 90000~1                | more than the file
          coordinate real general~2 2 1~3 1 1             | row 3 lies outside
          coordinate real symmetric~2 2 2~2 1 1~1 2 5     | declared symmetric
          coordinate real general~9000000 9000000 0       | -Xmx
          """)
  void refusesBrokenMatrixMarket(String rest, String message) {
    assertThatThrownBy(() -> matrix("%%MatrixMarket matrix " + rest))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsNpyOfEveryOrderAndType() {
    double[] entries = {1, 0, 3, 0, 1, 3, 3, 3, 0.6};
    for (String type : new String[] {"<f8", ">f8"}) {
      byte[] content =
          npy(
              type,
              false,
              "(3, 3)",
              out -> java.util.Arrays.stream(entries).forEach(out::putDouble));
      assertThat(matrix(content).matrix()).isEqualTo(EXPECTED);
      assertThat(matrix(gzip(content)).matrix()).isEqualTo(EXPECTED);
    }
    matrix(npy("<i4", true, "(2, 2)", out -> out.putInt(1).putInt(-4).putInt(2).putInt(1)));
    assertThat(warnings).singleElement().asString().contains("row 1, column 2 is 2.0");
    assertThat(matrix(npy("<u8", false, "(1, 1)", out -> out.putLong(-1))).matrix().get(0, 0))
        .isEqualTo(0x1p64);
    byte[] vector = npy("<f4", false, "(2,)", out -> out.putFloat(0.5f).putFloat(2));
    assertThat(MatrixFiles.readVector(file(vector), options, warnings::add).values())
        .containsExactly(0.5, 2);
  }

  @Test
  void refusesNpyThatIsNoMatrixOfNumbers() {
    assertThatThrownBy(() -> matrix(npy("|O", false, "(1, 1)", out -> {})))
        .hasMessageContaining("astype(float)");
    assertThatThrownBy(() -> matrix(npy("<f8", false, "(2, 2, 2)", out -> {})))
        .hasMessageContaining("two axes");
    assertThatThrownBy(() -> matrix(npy("<f8", false, "(99999, 99999)", out -> {})))
        .hasMessageContaining("more than the file");
    assertThatThrownBy(() -> matrix(npy("<f8", false, "(1, 1)", out -> out.putDouble(0.0 / 0))))
        .hasMessageContaining("row 1, column 1");
  }

  @Test
  void readsTheOnlySheetWithNumbersWhereverItsTableStands() {
    byte[] content =
        workbook(
            book -> {
              book.newWorksheet("Notes").value(0, 0, "synthetic");
              Worksheet sheet = book.newWorksheet("Risk");
              sheet.value(0, 0, "A title");
              for (int i = 0; i < 3; i++) {
                sheet.value(2, 3 + i, "asset " + i);
                sheet.value(3 + i, 2, "asset " + i);
                for (int j = 0; j <= i; j++) {
                  sheet.value(3 + i, 3 + j, EXPECTED.get(i, j));
                }
              }
            });
    assertThat(matrix(content).matrix()).isEqualTo(EXPECTED);
    assertThat(matrix(gzip(content)).labels()).containsExactly("asset 0", "asset 1", "asset 2");
  }

  @Test
  void asksWhichOfTwoSheetsIsMeant() {
    byte[] content =
        workbook(
            book -> {
              book.newWorksheet("Old").value(0, 0, 1);
              book.newWorksheet("New").value(0, 0, 1.234);
            });
    assertThatThrownBy(() -> matrix(content)).hasMessageContainingAll("'Old', 'New'", "set sheet");
    options = options.with("sheet", "New").with("decimal", "comma");
    assertThat(matrix(content).matrix().get(0, 0)).isEqualTo(1.234);
    options = options.with("sheet", "1");
    assertThat(matrix(content).matrix().get(0, 0)).isEqualTo(1);
  }

  @Test
  void foldsTheLinearAndConstantTermsOfQps() {
    double x = 0.3;
    double y = 0.7;
    double objective = 5 + x + (2 * x * x + 8 * x * y + 6 * y * y) / 2;
    String full = QPS.replace("QUADOBJ", "QMATRIX\n y x 4");
    assertThat(matrix(QPS).matrix().quadraticForm(new double[] {x, y}))
        .isCloseTo(objective, org.assertj.core.data.Offset.offset(1e-14));
    assertThat(matrix(full)).isEqualTo(matrix(QPS));
    assertThat(matrix(QPS).labels()).containsExactly("x", "y");
    assertThat(warnings).isEmpty();
    assertThat(matrix(QPS.replace("ROWS", "OBJSENSE\n MAX\nROWS")).matrix())
        .isEqualTo(matrix(QPS).matrix().times(-1));
    assertThat(warnings).singleElement().asString().contains("maximises");
  }

  @ParameterizedTest
  @CsvSource({"E sum,L sum", "y sum 1,y sum 2", "UP BND x 1,UP BND x 0.5", "UP BND x 1,FR BND x"})
  void refusesQpsBeyondTheSimplex(String from, String to) {
    assertThatThrownBy(() -> matrix(QPS.replace(from, to)))
        .hasMessageContaining("not a standard quadratic program");
  }

  @Test
  void readsGraphsWithLoopsRepeatsAndIsolatedVertices() {
    String graph = "c a path~p col 4 4~e 1 2~e 2 1~e 2 2~e 2 3";
    SymmetricMatrix adjacency = MatrixFiles.readGraph(file(graph), options, warnings::add).matrix();
    assertThat(adjacency)
        .isEqualTo(SymmetricMatrix.generate(4, (i, j) -> j == i + 1 && j < 3 ? 1 : 0));
    assertThat(matrix(graph).matrix())
        .isEqualTo(SymmetricMatrix.generate(4, (i, j) -> 1 - adjacency.get(i, j)));
    assertThatThrownBy(() -> matrix("p edge 3 3~e 1 2")).hasMessageContaining("claims 3 edges");
    assertThatThrownBy(() -> matrix("p edge 3 1~e 0 2")).hasMessageContaining("line 2: vertex 0");
  }

  @Test
  void namesFilesThatCannotBeRead() {
    assertThatThrownBy(() -> MatrixFiles.read(folder.resolve("absent"), options, warnings::add))
        .hasMessageEndingWith("absent: there is no such file");
    assertThatThrownBy(() -> MatrixFiles.read(folder, options, warnings::add))
        .hasMessageContaining("folder");
    assertThatThrownBy(() -> matrix(java.util.Arrays.copyOf(gzip(bytes("1,0~0,1")), 22)))
        .hasMessageContaining("cut short");
  }
}

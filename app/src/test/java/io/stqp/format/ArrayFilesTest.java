package io.stqp.format;

import static io.stqp.format.MatrixTableTest.EXPECTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.problem.SymmetricMatrix;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** Bracketed text, JSON, .npz and .mat files. */
class ArrayFilesTest extends Folder {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[1.  0.  3. ]~ [0.  1.~  3. ]~ [3.  3.  0.6]]",
        "array([[1. , 0. , 3. ],~  [0. , 1. , 3. ],~  [3. , 3. , 0.6]],~  dtype=float32)",
        "import numpy as np~~Q = np.array([~[1, 0, 3], # first~[0, 1, 3],~[3, 3, 6e-1],~], dtype=float)",
        "% risk, 2 3\r~clear all;\r~n = 3;\r~Q = [1 0 3;\r~0, 1, ...\r~ 3\r~3 3 .6]';\r~",
        "Q =~[1 0 3~0 1 3~3 3 0.6]",
        "Float64[1 0 3; 0 1 3; 3 3 0.6]",
        "\ufeff[~ [~  1,~  0,~  3~ ],~ [0,1,3],[3,3,0.6]~]",
        "{{1, 0, 3}, {0, 1, 3}, {3, 3, 0.6}}",
        "{\"name\": \"x\", \"n\": 3, \"Q\": [[1,0,3],[0,1,3],[3,3,0.6]]}",
        "{\"columns\":[0,1,2],\"index\":[0,1,2],\"data\":[[1,0,3],[0,1,3],[3,3,0.6]]}"
      })
  void readsBracketedText(String text) {
    assertThat(matrix(text)).isEqualTo(LabelledMatrix.numbered(EXPECTED));
    assertThat(matrix(text.replace('~', '\n').getBytes(StandardCharsets.UTF_16LE)).matrix())
        .isEqualTo(EXPECTED);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"columns\":[\"a\",\"b\"],\"index\":[\"a\",\"b\"],\"data\":[[1,2],[2,3]]}",
        "{\"a\":{\"b\":2,\"a\":1},\"b\":{\"a\":2,\"b\":3}}"
      })
  void readsTheLabelsOfJson(String text) {
    assertThat(matrix(text)).isEqualTo(matrix("a,b~1,2~2,3"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [[1 2 ... 3]~ ...~ [3 2 ... 1]]     | entries left out
          Q = [1 0; 0 1] / 100;               | not compute
          Q = 1e-3 * [1 0; 0 1];              | not compute
          Q = [1 0; 0 1];~Q = Q + Q';         | line 2
          Q = [1 0; 0 1] + [1 1; 1 1];        | not compute
          Q = inv([1 0; 0 2])                 | not compute
          [1 1/2; 1/2 1]                      | row 1, column 2 is '1/2'
          [1 - 2; 3 4 5; 6 7 8]               | row 1, column 2 is '-'
          [[1, nan], [0, 1]]                  | row 1, column 2 is 'nan'
          [[1,,0],[0,1]]                      | missing
          [[1, 0], [0]]                       | row 2 has 1 number
          [[[1]]]                             | do not form
          [[1, 0], [0, 1]                     | never closes
          A = [1 0; 0 1]; B = [2 0; 0 2];     | set variable
          {"Q": [[1, null], [0, 1]]}          | row 1, column 2
          {"Q": [[1, 0], [0, 1]              | not valid JSON
          """)
  void refusesBracketsThatAreNoPlainMatrix(String text, String message) {
    assertThatThrownBy(() -> matrix(text)).hasMessageContaining(message);
  }

  @Test
  void readsAMatrixOnALineLongerThanATablesLimit() {
    String row = "[" + "0.125000000000000000000000000000,".repeat(519) + "0.125]";
    String text = "[" + (row + ",").repeat(519) + row + "]";
    assertThat(text.length()).isGreaterThan(8 << 20);
    assertThat(matrix(text).matrix()).isEqualTo(SymmetricMatrix.generate(520, (i, j) -> 0.125));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[1. 2.~ 3.]", "Q = [1 0~0 1]~mu = [1; 2; 3]", "{\"a\":1,\"b\":2,\"c\":3}"})
  void readsVectors(String text) {
    assertThat(vector(bytes(text))).containsExactly(1, 2, 3);
  }

  @Test
  void takesTheOneArrayThatFitsOrTheOneThatIsSet() {
    byte[] means = npy("<i2", false, "(2,)", out -> out.putShort((short) 1).putShort((short) 2));
    byte[] one = zip("mu.npy", means, "Q.npy", npyMatrix());
    assertThat(matrix(one).matrix()).isEqualTo(EXPECTED);
    assertThat(warnings).singleElement().asString().contains("'Q' was read", "'mu' (1 x 2)");
    byte[] two = zip("P.npy", npyMatrix(), "Q.npy", npyMatrix(), "mu.npy", means);
    assertThatThrownBy(() -> matrix(two)).hasMessageContainingAll("'P' (3 x 3)", "set variable");
    options = options.with("variable", "Q");
    assertThat(matrix(two).matrix()).isEqualTo(EXPECTED);
    assertThat(vector(two)).containsExactly(1, 2);
    options = options.with("variable", "R");
    assertThatThrownBy(() -> matrix(one)).hasMessageContaining("no square matrix named 'R'");
  }

  @ParameterizedTest
  @CsvSource({"csr,'row 1, column 2 is 5.0'", "csc,'row 1, column 2 is 0.0'"})
  void readsSparseNpz(String format, String upper) {
    assertThat(matrix(sparseNpz(format)).matrix().toArray())
        .isDeepEqualTo(new double[][] {{4, 2.5}, {2.5, 6}});
    assertThat(warnings).singleElement().asString().contains(upper);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readsMatFilesOfAnIndependentWriter(boolean compressed) {
    assertThat(matrix(mat(compressed, "Q", matMatrix())).matrix()).isEqualTo(EXPECTED);
    assertThat(matrix(gzip(mat(compressed, "Problem", matStruct()))).matrix()).isEqualTo(EXPECTED);
    Matrix small = Mat5.newMatrix(1, 3, MatlabType.Int8);
    small.setInt(2, -7);
    byte[] several =
        mat(
            compressed,
            "a",
            matMatrix(),
            "note",
            Mat5.newString("x"),
            "b",
            matMatrix(),
            "v",
            small);
    assertThatThrownBy(() -> matrix(several)).hasMessageContaining("set variable");
    assertThat(vector(several)).containsExactly(0, 0, -7);
    assertThatThrownBy(() -> matrix(mat(compressed, "Z", Mat5.newComplex(2, 2))))
        .hasMessageContaining("'Z' (complex)");
    options = options.with("variable", "b");
    assertThat(matrix(several).matrix()).isEqualTo(EXPECTED);
  }

  @Test
  void readsASparseMatFileInBigEndianOrder() {
    ByteBuffer file = ByteBuffer.allocate(128 + 112).put(bytes(" ".repeat(124) + "\1\0MI"));
    int[] words = {
      14, 104, 6, 8, 5, 2, 5, 8, 2, 2, 0x10001, 'Q' << 24, 5, 8, 1, 0, 5, 12, 0, 1, 2, 0, 9, 16
    };
    Arrays.stream(words).forEach(file::putInt);
    assertThat(matrix(file.putDouble(3).putDouble(3).array())).isEqualTo(matrix("0,3~3,0"));
  }

  private double[] vector(byte[] content) {
    return MatrixFiles.readVector(file(content), options, warning -> {}).values();
  }

  static byte[] npyMatrix() {
    return npy(
        "<f8",
        false,
        "(3, 3)",
        out ->
            Arrays.stream(EXPECTED.toArray())
                .flatMapToDouble(Arrays::stream)
                .forEach(out::putDouble));
  }

  static byte[] sparseNpz(String format) {
    return zip(
        "indices.npy", integers(0, 1, 1),
        "indptr.npy", integers(0, 2, 3),
        "format.npy", npy("|S3", false, "()", out -> out.put(bytes(format))),
        "shape.npy", integers(2, 2),
        "data.npy", integers(4, 5, 6));
  }

  private static byte[] integers(int... values) {
    return npy(
        "<i4",
        false,
        "(" + values.length + ",)",
        out -> Arrays.stream(values).forEach(out::putInt));
  }

  static Matrix matMatrix() {
    Matrix matrix = Mat5.newMatrix(3, 3);
    for (int k = 0; k < 9; k++) {
      matrix.setDouble(k / 3, k % 3, EXPECTED.get(k / 3, k % 3));
    }
    return matrix;
  }

  static Array matStruct() {
    return Mat5.newStruct().set("title", Mat5.newString("synthetic")).set("A", matMatrix());
  }

  /** Writes names and arrays, which alternate. */
  static byte[] mat(boolean compressed, Object... variables) {
    us.hebi.matlab.mat.types.MatFile content = Mat5.newMatFile();
    for (int k = 0; k < variables.length; k += 2) {
      content.addArray((String) variables[k], (Array) variables[k + 1]);
    }
    ByteBuffer file = ByteBuffer.allocate(2000);
    try (Sink sink = Sinks.wrap(file)) {
      Mat5.newWriter(sink).setDeflateLevel(compressed ? 6 : 0).writeMat(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // The header's text holds the time of writing.
    Arrays.fill(file.array(), 19, 116, (byte) ' ');
    return Arrays.copyOf(file.array(), file.position());
  }
}

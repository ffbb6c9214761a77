package io.stqp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTableTest extends Folder {
  static final SymmetricMatrix EXPECTED =
      SymmetricMatrix.of(new double[][] {{1, 0, 3}, {0, 1, 3}, {3, 3, 0.6}});

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,0,3~0,1,3~3,3,0.6",
        "1, 0, 3,\r~0, 1, 3,\r~\r~3, 3, .6,\r~,,,\r~",
        "1,0,3\r0,1,3\r3,3,6e-1\r",
        "1;0;3~0;1;3~3;3;0,6",
        "sep=;~1,0;0,0;3,0~0,0;1,0;3,0~3,0;3,0;0,6",
        "1,0 0,0 3,0~0,0 1,0 3,0~3,0 3,0 0,6",
        "1\t0\t3~0\t1\t3~3\t3\t60%",
        "   1   0   3~   0   1 \t 3~   3   3 6.0D-01",
        "\"1\",\"0\",\"3\"~\"0\",\"1\",\"3\"~\"3\",\"3\",\"0,6\"",
        "Risk matrix of 2024~~# a comment~1,0,3~% another~0,1,3~3,3,0.6~Source: synthetic",
        "Rows,3~Exported,2024-01-31~Title,,~~,,~Version,2~Author,me~1,0,3~0,1,3~3,3,0.6",
        "3~1 0 3~0 1 3~3 3 0.6",
        "Q =~~   1.0e+01 *~~ 0.1 0 0.3~ 0 0.1 0.3~ 0.3 0.3 0.06",
        "3×3 Matrix{Float64}:~ 1.0 0.0 3.0~ 0.0 1.0 3.0~ 3.0 3.0 0.6",
        "Minimum~Source: synthetic data~1,0,3~0,1,3~3,3,0.6",
        "Risk [2024]~# Q = [1 2]~1,0,3~0,1,3~3,3,0.6",
        "1~0,1~3,3,0.6",
        "1,,~0,1,~3,3,0.6",
        "1,0,3~,1,3~,,0.6",
        "1 0 3~  1 3~    0.6",
        ",,1,0,3~,,0,1,3~,,3,3,0.6",
        "```csv~１,0,3~0,1,3~3,3,0.6~```"
      })
  void readsPlainTablesHoweverSaved(String text) {
    assertThat(matrix(text)).isEqualTo(LabelledMatrix.numbered(EXPECTED));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ,a,b,c~a,1,0,3~b,0,1,3~c,3,3,0.6                             | a b c
          Ticker,a,b,c~Ticker,,,~a,1,0,3~b,0,1,3~c,3,3,0.6             | a b c
          a,b,c~1,0,3~0,1,3~3,3,0.6                                    | a b c
          a,1,0,3~b,0,1,3~c,3,3,0.6                                    | a b c
          ,a,b,c~0,1,0,3~1,0,1,3~2,3,3,0.6                             | a b c
          ,0,1,2~0,1,0,3~1,0,1,3~2,3,3,0.6                             | 0 1 2
          ,0,1,2~a,1,0,3~b,0,1,3~c,3,3,0.6                             | a b c
          0,1,2~1,0,3~0,1,3~3,3,0.6                                    | 0 1 2
          "","V1","V2","V3"~"1",1,0,3~"2",0,1,3~"3",3,3,0.6            | V1 V2 V3
          "a" "b" "c"~"a" 1 0 3~"b" 0 1 3~"c" 3 3 0.6                  | a b c
          "";"a";"b";"c"~"a";1;0;3~"b";0;1;3~"c";3;3;0,6               | a b c
          ,a,b,c~c,3,3,0.6~a,1,0,3~b,0,1,3                             | a b c
          ,a,b,c~a,1~b,0,1~c,3,3,0.6                                   | a b c
          ,a,b,c~a,1,0,3~b,,1,3~c,,,0.6                                | a b c
          ,NO,ON,0700~NO,1,0,3~ON,0,1,3~0700,3,3,0.6                   | NO ON 0700
          ,0700,9988,AAPL~0700,1,0,3~9988,0,1,3~AAPL,3,3,0.6           | 0700 9988 AAPL
          ,BRK.B,b,c~BRK-B,1,0,3~b,0,1,3~c,3,3,0.6                     | BRK-B b c
          ,A,NA,0700~A,1,0,3~NA,0,1,3~0700,3,3,0.6                     | A NA 0700
          id,NAN,INF,01~01,3,3,0.6~NAN,1,0,3~INF,0,1,3                 | NAN INF 01
          NA,NULL,0700~1,0,3~0,1,3~3,3,0.6                             | NA NULL 0700
          NA,1,0,3~7203,0,1,3~0700,3,3,0.6                             | NA 7203 0700
          ,a,b,c,Total~a,1,0,3,4~b,0,1,3,4~c,3,3,.6,6.6~Total,4,4,6.6,14.6 | a b c
          ,a,b,Total~a,1,0,3~b,0,1,3~Total,3,3,0.6                     | a b Total
          ,[1],[2],[3]~[1],1,0,3~[2],0,1,3~[3],3,3,0.6                 | [1] [2] [3]
          ,a,na,0700~A,1,0,3~NA,0,1,3~0700,3,3,0.6                     | A NA 0700
          ,BRK.B,X0700,c~C,3,3,0.6~BRK-B,1,0,3~0700,0,1,3              | BRK-B 0700 C
          [,1] [,2] [,3]~[1,] 1 0 3~[2,] 0 1 3~[3,] 3 3 0.6            | [1,] [2,] [3,]
          "a,x","b""x",c~1,0,3~0,1,3~3,3,0.6                           | a,x b"x c
          """)
  void readsLabelsAsProgramsWriteThem(String text, String labels) {
    LabelledMatrix read = matrix(text);
    assertThat(read.matrix()).isEqualTo(EXPECTED);
    assertThat(read.labels()).containsExactly(labels.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1,0,3~0,NaN,3~3,3,0.6          | line 2: row 2, column 2 is 'NaN'
          NaN,0,3~0,1,3~3,3,0.6          | row 1, column 1 is 'NaN'
          ,0,3~0,1,3~3,3,0.6             | row 1, column 1 is empty
          x,0,3~0,1,3~3,3,0.6            | row 1, column 1 is 'x'
          1,abc,3~0,1,3~3,3,0.6          | row 1, column 2 is 'abc'
          1,0,3~0,1,3~#N/A,3,0.6         | row 3, column 1 is '#N/A'
          1,0,3~0,1,3~3,3,1e999          | row 3, column 3 is '1e999'
          1,0,3~0,1f,3~3,3,0.6           | row 2, column 2 is '1f'
          ,a,b~a,1,0~b,0,inf             | line 3: row 2, column 2 is 'inf'
          1,0,3~0,1~3,3,0.6              | row 2, column 3 is missing
          1,2~3                          | row 2, column 2 is missing
          1,2~3,4,5~6,7,8                | row 1, column 3 is missing
          1,0,3~0,1,3,7~3,3,0.6          | row 2, column 4 is one too many
          1,0,3~0,,3~3,3,0.6             | row 2, column 2 is empty
          1,0,3~0,1,3                    | 2 rows and 3 columns
          a,b,c~1,0,3~0,1,3              | 2 rows and 3 columns
          5,7~1,0~0,1                    | set header
          a,a~1,0~0,1                    | two columns have the label 'a'
          1,234;2,000~2,000;3,500        | set decimal
          1.234;2.000~2.000;3.500        | set decimal
          1,5;2~2;3.5                    | decimal comma
          1,0~0,1~Second~1,0~0,1         | one matrix
          "a,b~1,0~0,1                   | never closes
          x,y,z,w,v,1,2~1,0,3~0,1,3~3,3,1 | line 1: this line holds numbers
          Date,A,B~2024-01-02,10,20~2024-01-03,11,21 | rows are dates
          Date,A,B~45293,10,20~45294,11,21~45295,12,22 | rows are dates
          Date,A~02.01.2024,10~03.01.2024,11 | rows are dates
          1 2~1 3~2 3~3 4                | set graph to edge-list
          a,b                            | no rows of numbers
          ~                              | empty
          """)
  void refusesNamingThePlaceAndTheCause(String text, String message) {
    assertThatThrownBy(() -> matrix(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(folder.toString())
        .hasMessageContaining(message);
  }

  @Test
  void settingsResolveAmbiguity() {
    options = ReadOptions.defaults().with("decimal", "comma");
    assertThat(matrix("1,234;2.000~2.000;3").matrix().toArray()[0]).containsExactly(1.234, 2000);
    options = ReadOptions.defaults().with("decimal", "point");
    assertThat(matrix("1,234;2.000~2.000;3").matrix().toArray()[0]).containsExactly(1234, 2);
    options = ReadOptions.defaults().with("header", "true");
    assertThat(matrix("5,7~1,0~0,1").labels()).containsExactly("5", "7");
    options = ReadOptions.defaults().with("encoding", "windows-1251");
    assertThat(matrix("я,ж\n1,0\n0,1".getBytes(Charset.forName("windows-1251"))).labels())
        .containsExactly("я", "ж");
    assertThatThrownBy(() -> options.with("decimal", ",")).hasMessageContaining("point or comma");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "cp1252"})
  void readsEveryEncodingGzippedOrNot(String encoding) {
    byte[] content = "Nestlé,€ bond\r\n1,0\r\n0,2\r\n".getBytes(Charset.forName(encoding));
    assertThat(matrix(content).labels()).containsExactly("Nestlé", "€ bond");
    assertThat(matrix(gzip(content))).isEqualTo(matrix(content));
    assertThat(TextFiles.read(file(content), 100, warnings::add)).startsWith("Nestlé,€");
  }

  @Test
  void dropsTheByteOrderMark() {
    assertThat(matrix("\ufeff1,0,3~0,1,3~3,3,0.6").matrix()).isEqualTo(EXPECTED);
  }

  @Test
  void warnsOfAsymmetryButNotOfRounding() {
    matrix("1,0.1~0.1000000000000001,1");
    matrix("1,0~1e-16,1");
    assertThat(warnings).isEmpty();
    assertThat(matrix("1,0~-4,1").matrix().get(0, 1)).isEqualTo(-2);
    assertThat(warnings).singleElement().asString().contains("not symmetric", "row 1, column 2");
  }

  @Test
  void readsASingleEntry() {
    assertThat(matrix("-2.5").matrix().toArray()).isDeepEqualTo(new double[][] {{-2.5}});
    assertThat(matrix(",a~a,4").labels()).containsExactly("a");
  }

  @Test
  void keepsEveryDigitOfAFileLargerThanItsBuffersInAnyLocale() {
    Random random = new Random(1);
    SymmetricMatrix written =
        SymmetricMatrix.generate(
            250, (i, j) -> random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20));
    StringBuilder text = new StringBuilder();
    for (double[] row : written.toArray()) {
      for (double entry : row) {
        text.append(entry).append(',');
      }
      text.append("\r\n");
    }
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(matrix(text.toString()).matrix()).isEqualTo(written);
      assertThat(matrix(text.toString().replace(',', ';').replace('.', ',')).matrix())
          .isEqualTo(written);
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "b,2.5~a,-1",
        ",0~b,2.5~a,-1",
        "b,2.5~a,-1~Total,1.5",
        "Asset;Mean return~b;2,5~a;-1",
        "b,a~2.5,-1",
        ",b,a~mean,2.5,-1",
        "-1~2.5",
        "mean~-1~2.5",
        "-1 2.5",
        "%%MatrixMarket matrix array real general~2 1~-1~2.5"
      })
  void alignsVectorsWithAMatrix(String text) {
    LabelledMatrix covariance = matrix("a,b~1,0~0,1");
    LabelledVector vector = MatrixFiles.readVector(file(text), options, warnings::add);
    assertThat(vector.alignedWith(covariance)).containsExactly(-1, 2.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,~b,2~c,3", "a,tbd~b,2~c,3", "a;;~b;2;~c;3;"})
  void aFirstEntryWithoutANumberIsNotDroppedSilently(String text) {
    MatrixFiles.readVector(file("Ticker,Mean~b,2~c,3"), options, warnings::add);
    assertThat(warnings).isEmpty();
    MatrixFiles.readVector(file(text), options, warnings::add);
    assertThat(warnings).singleElement().asString().contains("line 1", "read as a header");
    options = options.with("header", "false");
    assertThatThrownBy(() -> MatrixFiles.readVector(file(text), options, warnings::add))
        .hasMessageContaining("'a' has no number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NA,0700~1,2", "NA,1~0700,2"})
  void readsVectorsWhoseLabelsLookLikeNumbers(String text) {
    LabelledVector vector = MatrixFiles.readVector(file(text), options, warnings::add);
    assertThat(vector.labels()).containsExactly("NA", "0700");
    assertThat(vector.values()).containsExactly(1, 2);
  }

  @Test
  void refusesVectorsThatDoNotFit() {
    LabelledMatrix covariance = matrix("a,b~1,0~0,1");
    LabelledVector other = MatrixFiles.readVector(file("a,1~c,2"), options, warnings::add);
    assertThatThrownBy(() -> other.alignedWith(covariance)).hasMessageContaining("'b'");
    assertThatThrownBy(() -> MatrixFiles.readVector(file("0,01~0,02"), options, warnings::add))
        .hasMessageContaining("set decimal");
  }
}

package io.stqp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.problem.SymmetricMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest extends Folder {
  /** A triangle with a tail. */
  private static final SymmetricMatrix PAW =
      SymmetricMatrix.of(new double[][] {{0, 1, 1, 0}, {1, 0, 1, 0}, {1, 1, 0, 1}, {0, 0, 1, 0}});

  private LabelledMatrix graph(String text) {
    return MatrixFiles.readGraph(file(text), options, warnings::add);
  }

  private LabelledMatrix similarities(String text) {
    return MatrixFiles.readSimilarities(file(text), options, warnings::add);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `# from to~0\t1~0\t2~1\t2~2\t3`                          | 0,1,2,3
          1 2~2 1~1 3~2 3~3 3~4 3                                  | 1,2,3,4
          1.0e+00 2.0e+00~1.0 3.0~2.0 3.0~3.0 4.0                  | 1,2,3,4
          first;second~1;2~1;3~2;3~3;4                             | 1,2,3,4
          100,2000~100,30000~2000,30000~30000,400000               | 100,2000,30000,400000
          a b~a c~b c~c d                                          | a,b,c,d
          A a,B b~A a,NA~B b,NA~NA,0700                            | A a,B b,NA,0700
          "","from","to"~"1",a,b~"2",a,c~"3",b,c~"4",c,d           | a,b,c,d
          Source,Target,Type,Id~1,2,U,7~1,3,U,8~2,3,U,9~3,4,U,10   | 1,2,3,4
          0 1 {}~0 2 {'a': 1, 'b': 2}~1 2 {}~2 3 {}                | 0,1,2,3
          4 4~1 2 1~1 3 1~2 3 1~3 4 1                              | 1,2,3,4
          4~1 2~1 3~2 3~3 4                                        | 1,2,3,4
          u,v~a,b~a,c~b,c~c,d                                      | a,b,c,d
          """)
  void readsEdgeListsHoweverSaved(String text, String labels) {
    LabelledMatrix read = graph(text);
    assertThat(read.matrix()).isEqualTo(PAW);
    assertThat(read.labels()).containsExactly(labels.split(","));
    assertThat(similarities(text)).isEqualTo(read);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target,weight~1,2,0.5~2,3,2",
        "1 2 0,5~2 1 0,5~2 3 2~3 2 2",
        "1 2 {'weight': 0.5}~2 3 {'weight': 2}",
        "p edge 3 2~e 1 2 0.5~e 2 3 2"
      })
  void weightsAreSimilaritiesButNoPartOfACliquesGraph(String text) {
    assertThat(similarities(text)).isEqualTo(matrix("0,.5,0~.5,0,2~0,2,0"));
    assertThat(warnings).isEmpty();
    assertThat(graph(text)).isEqualTo(matrix("0,1,0~1,0,1~0,1,0"));
    assertThat(warnings).singleElement().asString().contains("weights, which are ignored");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1~1,0",
        "0,1,1~1,0,1~1,1,0",
        "a,b,c~0,1,1~1,0,0~1,0,0",
        "0,1,2~0,1,1~1,0,0~1,0,0",
        "3~0 1 1~1 0 0~1 0 0",
        "a,0,1~b,1,0",
        ",a,b~a,0,1~b,1,0",
        ",0,1~0,0,1~1,1,0",
        "0~1,0~1,0,0",
        ",from,to~from,0,1~to,1,0"
      })
  void smallMatricesStayMatrices(String text) {
    assertThat(graph(text)).isEqualTo(matrix(text));
    assertThat(similarities(text)).isEqualTo(matrix(text));
  }

  @Test
  void theSettingDecidesASquareTable() {
    String text = "1,2,5~2,3,7~3,4,9";
    assertThatThrownBy(() -> graph(text)).hasMessageContainingAll("edge list", "set graph");
    options = options.with("graph", "edge-list");
    assertThat(graph(text).labels()).hasSize(4);
    assertThat(matrix(text).matrix().toArray()[0]).containsExactly(1, 0, 1, 1);
    options = options.with("graph", "matrix");
    assertThat(graph(text).labels()).hasSize(3);
  }

  @Test
  void aFirstLineOfCountsIsNoEdge() {
    assertThat(graph("4 5~1 2~1 3~2 3~3 4~2 1").matrix()).isEqualTo(PAW);
    assertThat(warnings).singleElement().asString().contains("numbers of vertices and edges");
    String either = "4 4~1 2~1 3~2 3~3 4";
    assertThatThrownBy(() -> graph(either)).hasMessageContaining("set header");
    options = options.with("header", "true");
    assertThat(graph(either).matrix()).isEqualTo(PAW);
  }

  @ParameterizedTest
  @ValueSource(strings = {"height,age~170,30~180,40~165,35", "a,3~b,5~c,4"})
  void saysSoWhenItTakesADoubtfulTableForEdges(String text) {
    assertThat(similarities(text).labels()).hasSize(6);
    assertThat(warnings).first().asString().contains("read as a list of edges");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to~ash,elm~oak,ELM.   | and 'ELM.' were read as two
          1 2~2 3~3 NA~1 3           | but 'NA' was read as one too
          from,to~a,b~#java,b        | line 3 was read as a comment
          """)
  void warnsOfVerticesThatLookLikeMistakes(String text, String warning) {
    graph(text);
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @Test
  void readsAnEdgeListOnASheet() {
    byte[] content =
        workbook(
            book -> {
              org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet("Edges");
              String[] cells = "from to a b a c b c c d".split(" ");
              for (int k = 0; k < cells.length; k++) {
                sheet.value(k / 2, k % 2, cells[k]);
              }
            });
    assertThat(MatrixFiles.readGraph(file(content), options, warnings::add).matrix())
        .isEqualTo(PAW);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to~a,b~c                      | line 3: an edge needs two
          from,to,weight~a,b,1~b,c,x         | line 3, column 3
          from,to,weight~a,b,1~b,c,2~b,c,3   | was listed with 2.0
          4 9~1 2 1~1 3 1~2 3 1~3 4 1        | claims 9 edges
          1 2 1~1 3~2 3 1~3 4 1              | line 2
          """)
  void refusesBrokenEdgeLists(String text, String message) {
    assertThatThrownBy(() -> similarities(text)).hasMessageContaining(message);
  }

  @Test
  void anEdgeListIsNoMatrixUnlessTheUserSaysSo() {
    assertThatThrownBy(() -> matrix("source,target,weight~1,2,0.5~2,3,0.7~3,4,0.9"))
        .hasMessageContaining("set graph to edge-list");
  }
}

package io.stqp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.format.internal.LpWriter;
import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** LP and MPS files. The three samples state one problem in the manners of different writers. */
class ProgramFilesTest extends Folder {
  static final String GUROBI =
      """
      \\ LP format
      Minimize
        - 0.5 w[A-1] + 0 b + 0 c + 3 Constant + [ 4 w[A-1] ^2 + 2 w[A-1] * b
         + 12 w[A-1] * c + 2 b ^2 + 10 b * c + 3 c ^2 ] / 2
      Subject To
       budget: w[A-1] + b + c = 1
       pair: w[A-1] + b + Rgpair = 0.75
      Bounds
       w[A-1] <= 0.6
       0.125 <= c <= 1e+30
       Rgpair <= 0.5
       Constant = 1
      End
      """;

  static final String HIGHS =
      """
      min
       obj: -0.5 a +3 + [ +4 a * a +2 a * b +12 a * c +2 b * b +10 b * c +3 c * c  ]/2
      st
       budget: -2 ONE +2 a +2 b +2 c = +0
       pair: 0.5 <= 2a+2b <= 1.5
       -1 a >= -0.6
      bounds
       ONE = 1
       c >= .125
       -0 <= b <= +inf
      bin
      gen
      end
      """;

  static final String MPS =
      """
      NAME
      OBJSENSE Minimize
      OBJNAME
       cost
      ROWS
       N other
       N cost $ the objective
       E budget
       G pair
      COLUMNS
       a cost -0.5 budget 1
       a pair 1 other 9
       b budget 1 pair 1
       c budget 1 $ a comment
      RHS
       first budget 1 cost -3
       first pair 0.25
       second budget 2 cost 7
      RANGES
       r pair 0.5
      BOUNDS
       UP B a 0.6
       LO B c 0.125
      QUADOBJ
       a a 4 b 1
       a c 6
       b b 2 c 5
       c c 3
      ENDATA
      """;

  private LabelledProblem problem(String text) {
    return MatrixFiles.readProblem(file(text), options, warnings::add);
  }

  @ParameterizedTest
  @ValueSource(strings = {GUROBI, HIGHS, MPS})
  void readsTheObjectiveAndTheLimits(String text) {
    Problem read = problem(text).problem();
    assertThat(read.matrix()).isEqualTo(matrix("4.5~3.25,4~5.75,5.5,4.5").matrix());
    assertSameLimits(
        read.constraints(),
        Constraints.builder(3)
            .maxWeight(0, 0.6)
            .minWeight(2, 0.125)
            .group("pair", List.of(0, 1), 0.25, 0.75)
            .build());
    assertThatThrownBy(() -> matrix(text)).hasMessageContaining("limit the weights");
    assertThatThrownBy(() -> MatrixFiles.readGraph(file(text), options, warnings::add))
        .hasMessageContaining("limit the weights");
  }

  @Test
  void whatExportWritesReadsBack() throws IOException {
    Random random = new Random(9);
    List<String> names = List.of("End", "a\nb", " é \\ [1]", "4", "<U+0041>", "x1", "😀", "c: d");
    for (int round = 0; round < 60; round++) {
      int n = 1 + round % names.size();
      List<String> labels =
          round % 3 == 0
              ? IntStream.rangeClosed(1, n).mapToObj(Integer::toString).toList()
              : names.subList(0, n);
      SymmetricMatrix matrix =
          SymmetricMatrix.generate(
              n,
              (i, j) ->
                  random.nextInt(4) == 0
                      ? 0
                      : random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30));
      Constraints.Builder limits = Constraints.builder(labels);
      if (n > 3 && round % 5 > 0) {
        limits
            .maxWeight(0.5 + random.nextDouble() / 2)
            .minWeight(1, random.nextDouble() * 1e-4)
            .group("é\n", List.of(2, 0), random.nextDouble() / 4, 0.7)
            .group("one", List.of(3), 0, 0.4);
      }
      Problem written = Problem.of(matrix, limits.build());
      StringWriter text = new StringWriter();
      LpWriter.write(text, written, "instance [1]", labels);
      LabelledProblem read = problem(text.toString());
      assertThat(read.labels()).isEqualTo(labels);
      assertThat(read.problem().matrix()).isEqualTo(matrix);
      assertSameLimits(read.problem().constraints(), written.constraints());
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void negatesAMaximisationInAnyLetterCase() {
    SymmetricMatrix negated = problem(HIGHS).problem().matrix().times(-1);
    assertThat(problem(HIGHS.replace("min", "MAXIMIZE")).problem().matrix()).isEqualTo(negated);
    assertThat(problem(MPS.replace(" Minimize", "~ max")).problem().matrix()).isEqualTo(negated);
    assertThat(warnings).filteredOn(warning -> warning.contains("maximises")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2a+2b            | a + [ b^2 ]         | 'pair' is quadratic
          c >= .125        | c free              | 'c' may be negative
          gen              | gen~ a              | 'a' is no binary switch
          -2 ONE           | -4 ONE              | sum to 1
          +3 +             | + d +               | do not include 'd'
          ]/2              | ]                   | [ ] / 2
          +2 b * b         | +2 b ^3             | x ^2
          -0.5 a           | -0,5 a              | '0,5' is not
          -0.5 a           | -0.5 a b            | found 'b'
          >= -0.6          | <= -1.5             | meet the bounds of 'a'
          c >= .125        | c >= .9             | pair
          end              | ``                  | ends before End
          """)
  void refusesWhatLimitsCannotState(String from, String to, String message) {
    assertThatThrownBy(() -> problem(HIGHS.replace(from, to)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private static void assertSameLimits(Constraints actual, Constraints expected) {
    assertThat(actual.groups()).isEqualTo(expected.groups());
    for (int i = 0; i < expected.dimension(); i++) {
      assertThat(actual.minWeight(i)).isEqualTo(expected.minWeight(i));
      assertThat(actual.maxWeight(i)).isEqualTo(expected.maxWeight(i));
    }
  }
}

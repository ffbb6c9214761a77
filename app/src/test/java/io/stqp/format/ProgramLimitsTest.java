package io.stqp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.format.internal.LpWriter;
import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.LinearRow;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Linear rows, binary switches and semi-continuous weights in LP and MPS files. */
class ProgramLimitsTest {
  private static final String SWITCHED =
      """
      Minimize
       obj: [ 2 a^2 + 4 b^2 + 8 c^2 ] / 2
      Subject To
       count: u + v + w <= 2
       sum: a + b + c = 1
       beta: 1.2 a + 0.7 b <= 0.9
       ua: a - 0.75 u <= 0
       la: 0.25 u - a <= 0
       ub: 2 b - 2 v <= 0
       uc: c - 100 w <= 0
      Binaries
       u v w
      End
      """;

  @TempDir Path folder;

  @Test
  void readsSwitchesAndAGeneralRow() throws IOException {
    LabelledProblem read = read(SWITCHED);
    Constraints limits = read.problem().constraints();
    assertThat(read.labels()).containsExactly("a", "b", "c");
    assertThat(limits.maxHoldings()).isEqualTo(2);
    assertThat(IntStream.range(0, 3).mapToObj(limits::buyIn)).containsExactly(0.25, 0.0, 0.0);
    assertThat(IntStream.range(0, 3).mapToObj(limits::maxWeight)).containsExactly(0.75, 1.0, 1.0);
    LinearRow beta = limits.linearRows().get(0);
    assertThat(beta.coefficients()).containsExactly(1.2, 0.7, 0);
    assertThat(beta.max()).isEqualTo(0.9);
  }

  @Test
  void anExactCountIsALimitWhereSwitchesMayIdle() throws IOException {
    String idle = SWITCHED.replace("w <= 2", "w = 2").replace(" la: 0.25 u - a <= 0\n", "");
    assertThat(read(idle).problem().constraints().maxHoldings()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          w <= 2      | w = 2            | line 4: this is not a standard quadratic program: the row 'count' asks for a least
          u + v + w   | u + v            | one binary variable for each weight
          u + v + w   | u + v + 2 w      | one binary variable for each weight
          c - 100 w   | c - 100 v        | second binary variable
          c - 100 w   | c + b - w        | tie one binary variable to one weight
          100 w <= 0  | 100 w <= 0.1     | must make that weight 0
          obj:        | obj: 0.1 u +     | do not include 'u'
          Binaries    | Generals         | no binary switch
          Binaries    | Semi-continuous  | is semi-continuous
          """)
  void refusesOtherUsesOfIntegers(String from, String to, String message) {
    assertThatThrownBy(() -> read(SWITCHED.replace(from, to)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsSemiContinuousWeightsAsBuyIns() throws IOException {
    String lp =
        "Minimize\n obj: a + 2 b\nSubject To\n a + b = 1\nBounds\n 0.3 <= a <= 0.6\n"
            + "Semi-continuous\n a\nEnd\n";
    Constraints limits = read(lp).problem().constraints();
    assertThat(List.of(limits.minWeight(0), limits.buyIn(0), limits.maxWeight(0)))
        .containsExactly(0.0, 0.3, 0.6);
  }

  @Test
  void readsTheSameLimitsFromMps() throws IOException {
    String mps =
        """
        NAME held
        ROWS
         N obj
         E sum
         G tilt
         L ua
         L ub
         L count
        COLUMNS
         a obj 1 sum 1
         a ua 1 tilt 2
         b sum 1 ub 1
         b tilt -1
         M1 'MARKER' 'INTORG'
         u ua -1 count 1
         M2 'MARKER' 'INTEND'
         v ub -1 count 1
        RHS
         rhs sum 1 count 1
        BOUNDS
         UP bnd u 1
         BV bnd v
         LO bnd b 0.2
         SC bnd b 0.9
        ENDATA
        """;
    Constraints limits = read(mps).problem().constraints();
    assertThat(limits.maxHoldings()).isEqualTo(1);
    assertThat(List.of(limits.minWeight(1), limits.buyIn(1), limits.maxWeight(1)))
        .containsExactly(0.0, 0.2, 0.9);
    assertThat(limits.linearRows().get(0).coefficients()).containsExactly(2, -1);
  }

  @Test
  void whatIsWrittenAdmitsTheSamePointsWhenReadBack() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<String> labels = List.of("End", "z1", "c d", "4");
    int admitted = 0;
    for (int mix = 0; mix < 64; mix++) {
      Constraints limits = mixOfLimits(mix, random);
      StringWriter text = new StringWriter();
      LpWriter.write(text, Problem.of(SymmetricMatrix.identity(4), limits), "synthetic", labels);
      LabelledProblem back = read(text.toString());
      assertThat(back.labels()).isEqualTo(labels);
      for (int trial = 0; trial < 200; trial++) {
        double[] x = new double[4];
        random.ints(6, 0, 4).forEach(i -> x[i] += 1.0 / 6);
        assertThat(back.problem().constraints().admit(x)).as("%s", text).isEqualTo(limits.admit(x));
        admitted += limits.admit(x) ? 1 : 0;
      }
    }
    assertThat(admitted).isBetween(1000, 11_000);
  }

  /** Each bit of the mix adds a kind of limit. All admit the point (0.5, 0.5, 0, 0). */
  private static Constraints mixOfLimits(int mix, SplittableRandom random) {
    Constraints.Builder limits = Constraints.builder(4);
    double[] a = random.doubles(4, -1, 1).toArray();
    double at = (a[0] + a[1]) / 2;
    List<Runnable> kinds =
        List.of(
            () -> limits.maxHoldings(2 + random.nextInt(2)),
            () -> limits.buyIn(1, 0.3).buyIn(2, 0.7),
            () -> limits.maxWeight(0.6).maxWeight(3, 0),
            () -> limits.minWeight(0, 0.1),
            () -> limits.linear("range", a, at - 0.2, at + 0.3),
            () -> limits.linear("pair", new double[] {-2, -2, 0, 0}, -9, -1));
    IntStream.range(0, 6).filter(k -> (mix >> k & 1) == 1).forEach(k -> kinds.get(k).run());
    return limits.build();
  }

  private LabelledProblem read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("program"), text);
    return MatrixFiles.readProblem(file, ReadOptions.defaults(), warning -> {});
  }
}

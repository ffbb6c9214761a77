package io.stqp.format.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stqp.format.MatrixFiles;
import io.stqp.format.ReadOptions;
import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemWritersTest {
  private static final List<String> LABELS =
      List.of("End", "a\nSubject To\r x1 >= 1", "=1+1", "é \\ [", "5", "z".repeat(999));

  private final Random random = new Random(6);
  private final SymmetricMatrix matrix =
      SymmetricMatrix.generate(
          6, (i, j) -> (i + j) % 4 == 0 ? 0 : random.nextGaussian() * Math.pow(10, -i));

  @Test
  void anIndependentReaderGetsTheSameObjectiveAndFeasibleSet() throws IOException {
    Constraints limits =
        Constraints.builder(LABELS)
            .maxWeight(0.35)
            .minWeight(2, 0.05)
            .group("two\nlines", List.of(0, 3), 0.2, 0.45)
            .build();
    String text = lp(Problem.of(matrix, limits));
    int admitted = 0;
    for (int round = 0; round < 200; round++) {
      double[] draws = random.doubles(6).toArray();
      double total = Arrays.stream(draws).sum() * (round % 10 == 0 ? 1.01 : 1);
      double[] x = Arrays.stream(draws).map(draw -> draw / total).toArray();
      LpFile read = new LpFile(text, x);
      assertThat(read.objective).isCloseTo(matrix.quadraticForm(x), within(1e-14));
      assertThat(read.feasible).isEqualTo(limits.admit(x));
      admitted += read.feasible ? 1 : 0;
    }
    assertThat(admitted).isBetween(20, 180);
    assertThat(text.lines()).allMatch(line -> line.matches("[ -~]{1,255}"));
  }

  @Test
  void aZeroMatrixHasNoQuadraticPart() throws IOException {
    String text = lp(Problem.of(matrix.times(0)));
    assertThat(text.substring(text.indexOf("Minimize"))).doesNotContain("[");
    assertThat(new LpFile(text, new double[] {1, 0, 0, 0, 0, 0}).feasible).isTrue();
  }

  @Test
  void matrixMarketKeepsEveryBit(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("q.mtx");
    try (Writer out = Files.newBufferedWriter(file)) {
      MatrixMarketWriter.write(out, matrix, "title\n1 1", LABELS);
    }
    assertThat(MatrixFiles.read(file, ReadOptions.defaults(), warning -> {}).matrix())
        .isEqualTo(matrix);
  }

  private static String lp(Problem problem) throws IOException {
    StringWriter text = new StringWriter();
    LpWriter.write(text, problem, "title", LABELS);
    return text.toString();
  }
}

package io.stqp.solvers.internal.structure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.SolveOptions;
import io.stqp.solvers.internal.descent.LocalSearch;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.Watch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Structures copy parts of the matrix, and stand back where the heap has no room for that. */
class SmallHeapTest {
  private static final int SIZE = 1000;

  /** Below the best vertex, as blocks need, but above the threshold, as components do. */
  private static final double BETWEEN = 1 - 1e-9;

  private static final int FIRST_BLOCK = 790;

  @Test
  void withRoomTheBlocksAreCopied() {
    assertThat(attempts()).isEqualTo("blocks copied, components copied");
  }

  /** The matrix and its normal form take 16 MB, and those of the first block would take 10. */
  @Test
  void withoutRoomTheyAreLeftToTheGeneralSearches() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx24m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeapTest.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("blocks left, components left");
    assertThat(process.waitFor()).isZero();
  }

  public static void main(String[] arguments) {
    System.out.println(attempts());
  }

  private static String attempts() {
    Random random = new Random(0);
    SymmetricMatrix matrix =
        SymmetricMatrix.generate(
            SIZE,
            (i, j) ->
                i == j
                    ? 1
                    : (i < FIRST_BLOCK) == (j < FIRST_BLOCK) ? random.nextDouble() : BETWEEN);
    Watch watch = new Watch(SolveOptions.defaults());
    Incumbent incumbent = Incumbent.atBestVertex(Problem.of(matrix), watch);
    ProverFactory provers =
        (part, own, threshold, same) -> {
          throw new UnsupportedOperationException();
        };
    Structures structures = new Structures(incumbent.matrix(), incumbent, provers, watch);
    String components = "left";
    try {
      structures.advance(incumbent.claim(), 15L * SIZE * SIZE);
    } catch (UnsupportedOperationException handedAPart) {
      components = "copied";
    }
    // Even a cancelled solve mixes the blocks' vertices, which improves on the best one.
    Watch cancelled = new Watch(SolveOptions.defaults().withCancellation(() -> true));
    BlockDiagonal.solve(incumbent, new LocalSearch(1), cancelled);
    return "blocks " + (incumbent.value() < 1 ? "copied" : "left") + ", components " + components;
  }
}

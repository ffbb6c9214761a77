package io.stqp.application;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.application.Copositivity.Verdict;
import io.stqp.engine.Engine;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.PluginSpec;
import io.stqp.solver.SolveOptions;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Rows of very different sizes do not hide the sign of the minimum. */
class CopositivityScalesTest {
  @Test
  void aLargePairHidesNoWitness() {
    for (double correlation : new double[] {-0.5, -1, -1 - 1e-10}) {
      SymmetricMatrix matrix = pairs(correlation, -3);
      Copositivity result = test(matrix);
      assertThat(result.verdict()).as("%s", correlation).isEqualTo(Verdict.NOT_COPOSITIVE);
      assertThat(matrix.quadraticForm(result.solution().x())).isLessThan(-result.tolerance());
    }
  }

  @Test
  void aLargePairHidesNoPositiveMinimum() {
    assertThat(test(pairs(-0.5, 0)).verdict()).isEqualTo(Verdict.STRICTLY_COPOSITIVE);
    assertThat(test(pairs(-0.5, -1)).verdict()).isEqualTo(Verdict.BOUNDARY);
  }

  @Test
  void scalingRowsAndColumnsKeepsTheVerdict() {
    for (int seed = 0; seed < 30; seed++) {
      int[] powers = new Random(seed).ints(5, -13, 14).toArray();
      assertThat(test(horn(-0.01, powers)).verdict()).isEqualTo(Verdict.NOT_COPOSITIVE);
      assertThat(test(horn(0, powers)).verdict()).isEqualTo(Verdict.BOUNDARY);
      assertThat(test(horn(0.01, powers)).verdict()).isEqualTo(Verdict.STRICTLY_COPOSITIVE);
    }
  }

  private static SymmetricMatrix horn(double shift, int[] powers) {
    return SymmetricMatrix.generate(
        5,
        (i, j) ->
            Math.scalb(i == j ? 1 + shift : (j - i) % 3 == 1 ? -1 : 1, powers[i] + powers[j]));
  }

  private static SymmetricMatrix pairs(double largeCorrelation, double smallCorrelation) {
    double large = 1e10 * largeCorrelation;
    double small = 1e-3 * smallCorrelation;
    return SymmetricMatrix.of(
        new double[][] {
          {1e10, large, 0, 0}, {large, 1e10, 0, 0}, {0, 0, 1e-3, small}, {0, 0, small, 1e-3}
        });
  }

  private static Copositivity test(SymmetricMatrix matrix) {
    try (Engine engine = Engine.create()) {
      return Copositivity.test(
          matrix, engine.solver(PluginSpec.of("auto")), SolveOptions.defaults());
    }
  }
}

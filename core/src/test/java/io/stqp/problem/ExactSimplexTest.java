package io.stqp.problem;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.DualSimplex.Conflict;
import io.stqp.problem.DualSimplex.Outcome;
import io.stqp.problem.DualSimplex.Point;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExactSimplexTest {
  private static final int SEEDS = Integer.getInteger("stqp.seeds", 100);

  /** The rows are ordinary, so the search in doubles is a judge. */
  @Test
  void bothRulesForThePivotsFindAPointWhereThereIsOne() {
    int conflicts = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      int n = 2 + random.nextInt(6);
      double[][] rows = rows(1 + random.nextInt(5), n, random);
      double[] min = random.doubles(n + rows.length, -0.7, 0.3).toArray();
      double[] max = Arrays.stream(min).map(low -> low + random.nextInt(3) / 2.0).toArray();
      Outcome expected = new DualSimplex(rows, min, max, () -> false).solve();
      conflicts += expected instanceof Conflict ? 1 : 0;
      for (int guidedPivots : new int[] {0, 2, 1000}) {
        boolean[] none = new boolean[min.length];
        Outcome outcome =
            new ExactSimplex(rows, min, max, none, none, () -> false).solve(0, guidedPivots);
        assertThat(outcome).as("seed %d", seed).hasSameClassAs(expected);
        for (int k = 0; outcome instanceof Point point && k < min.length; k++) {
          double value =
              k < n ? point.x()[k] : new LinearRow("", rows[k - n], 0, 0).value(point.x());
          assertThat(value).as("seed %d", seed).isBetween(min[k] - 1e-14, max[k] + 1e-14);
        }
      }
    }
    assertThat(conflicts).isBetween(SEEDS / 10, SEEDS - SEEDS / 10);
  }

  @Test
  void anExchangeGivesWhatALongDivisionDoes() {
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      WholeTableau tableau = new WholeTableau(rows(4, 5, random));
      for (int step = 0; step < 10; step++) {
        int position = random.nextInt(4);
        int entering = random.nextInt(9);
        int other = (position + 1 + random.nextInt(3)) % 4;
        BigInteger[] pivotRow = tableau.row(position).clone();
        BigInteger[] row = tableau.row(other).clone();
        BigInteger divisor = tableau.determinant();
        if (pivotRow[entering].signum() != 0) {
          tableau.exchange(position, entering);
          for (int j = 0; j < row.length; j++) {
            BigInteger minor =
                row[j].multiply(pivotRow[entering]).subtract(row[entering].multiply(pivotRow[j]));
            assertThat(tableau.row(other)[j].multiply(divisor))
                .isEqualTo(pivotRow[entering].signum() > 0 ? minor : minor.negate());
          }
        }
      }
    }
  }

  private static double[][] rows(int count, int n, Random random) {
    double unit = random.nextBoolean() ? 0.5 : 0.3;
    double[][] rows = new double[count][];
    Arrays.setAll(rows, r -> random.ints(n, -3, 4).mapToDouble(a -> a * unit).toArray());
    return rows;
  }
}

package io.stqp.solvers.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.solvers.Family;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShortfallTest {
  private static final double MARGIN = 0.01;
  private static final double ACCURACY = 1e-3;

  /** X is the least lift exactly if X and the lifted matrix are semidefinite and orthogonal. */
  @ParameterizedTest
  @EnumSource(names = {"GAUSSIAN", "GRAPH", "CIRCULANT", "REPEATED_ROWS", "SMALL_INTEGERS"})
  void liftsAMatrixOnASubspaceByTheLeastThatWillDo(Family family) {
    Shortfall shortfall = new Shortfall(70);
    for (int n : new int[] {70, 1, 2, 3, 4, 5, 6, 7, 8, 9, 17, 30, 43}) {
      Random random = new Random(n);
      double[][] rows = family.matrix(n, random).plusIdentity(-0.7).times(0.1).toArray();
      double[][] normals = orthonormal(random.nextInt(Math.min(n + 1, 7)), n, random);
      RealMatrix identity = MatrixUtils.createRealIdentityMatrix(n);
      RealMatrix projector = identity;
      for (double[] normal : normals) {
        RealMatrix column = MatrixUtils.createColumnRealMatrix(normal);
        projector = projector.subtract(column.multiply(column.transpose()));
      }
      RealMatrix lift = lift(shortfall, rows, normals);
      RealMatrix surplus =
          projector
              .multiply(MatrixUtils.createRealMatrix(rows))
              .multiply(projector)
              .add(lift)
              .add(projector.scalarMultiply(-MARGIN));
      assertThat(projector.multiply(lift).subtract(lift).getFrobeniusNorm())
          .as("n = %d", n)
          .isLessThan(ACCURACY);
      assertThat(surplus.multiply(lift).getFrobeniusNorm()).as("n = %d", n).isLessThan(ACCURACY);
      double[][] definite = surplus.add(identity.scalarMultiply(ACCURACY)).getData();
      assertThat(Cholesky.factor(n, i -> definite[i], new double[n][], () -> false)).isEqualTo(n);
    }
  }

  private static RealMatrix lift(Shortfall shortfall, double[][] rows, double[][] normals) {
    int n = rows.length;
    float[][] rounded = Floats.rows(n, n);
    for (int k = 0; k < n * n; k++) {
      rounded[k / n][k % n] = (float) rows[k / n][k % n];
    }
    shortfall.restrict(n, normals);
    shortfall.find(rounded, MARGIN, () -> false);
    RealMatrix lift = MatrixUtils.createRealMatrix(n, n);
    float[] row = new float[n];
    for (int i = 0; i < n; i++) {
      shortfall.lowerRow(i, row);
      for (int j = 0; j <= i; j++) {
        lift.setEntry(i, j, row[j]);
        lift.setEntry(j, i, row[j]);
      }
    }
    return lift;
  }

  private static double[][] orthonormal(int count, int n, Random random) {
    double[][] basis = new double[count][n];
    for (int k = 0; k < count; k++) {
      double[] vector = basis[k];
      Arrays.setAll(vector, i -> random.nextGaussian());
      for (int l = 0; l < k; l++) {
        Vectors.add(vector, -Vectors.dot(vector, basis[l], 0, n), basis[l], 0, n);
      }
      Vectors.scale(vector, 1 / Math.sqrt(Vectors.dot(vector, vector, 0, n)), 0, n);
    }
    return basis;
  }
}

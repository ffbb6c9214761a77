package io.stqp.study.internal.sampled;

import io.stqp.counterpart.TailRisk;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** One draw of each of the {@link Strata}, held in memory with the share of draws it stands for. */
final class WeightedDraws {
  private static final int MOST_NUMBERS = 1 << 20;
  private static final int FEWEST_DRAWS = 20;

  /** By row, column and draw. Mirrored entries share one array. */
  private final double[][][] entries;

  private final double[] weights;

  /** Takes the matrix of the objective for each index of a draw. */
  WeightedDraws(Strata strata, int most, int dimension, IntFunction<SymmetricMatrix> objective) {
    long room = Math.max(FEWEST_DRAWS, 2L * MOST_NUMBERS / dimension / (dimension + 1));
    List<Strata.Group> groups = strata.groups((int) Math.min(most, room));
    int draws = groups.stream().mapToInt(group -> group.members().length).sum();
    this.weights =
        groups.stream().mapToDouble(group -> (double) group.members().length / draws).toArray();
    this.entries = new double[dimension][dimension][];
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j <= i; j++) {
        entries[i][j] = new double[weights.length];
        entries[j][i] = entries[i][j];
      }
    }
    for (int k = 0; k < weights.length; k++) {
      SymmetricMatrix draw = objective.apply(groups.get(k).members()[0]);
      for (int i = 0; i < dimension; i++) {
        for (int j = 0; j <= i; j++) {
          entries[i][j][k] = draw.get(i, j);
        }
      }
    }
  }

  double[] weights() {
    return weights;
  }

  /** Returns x'Qx for each draw. */
  double[] values(double[] x) {
    double[] values = new double[weights.length];
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j <= i && x[i] != 0; j++) {
        if (x[j] != 0) {
          Matrices.addScaled((i == j ? 1 : 2) * x[i] * x[j], entries[i][j], values);
        }
      }
    }
    return values;
  }

  /** Returns the quantile or the tail mean of x'Qx. */
  double risk(double[] x, TailRisk risk) {
    double[] values = values(x);
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int low = 0;
    for (int high = sorted.length - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      double below = 0;
      for (int k = 0; k < values.length; k++) {
        below += values[k] <= sorted[middle] ? weights[k] : 0;
      }
      low = below < risk.alpha() ? middle + 1 : low;
      high = below < risk.alpha() ? high : middle;
    }
    double excess = 0;
    for (int k = 0; k < values.length && risk.measure() == TailRisk.Measure.TAIL_MEAN; k++) {
      excess += weights[k] * Math.max(0, values[k] - sorted[low]);
    }
    return sorted[low] + excess / (1 - risk.alpha());
  }

  /** Returns the sum of the draws, each times its factor. */
  SymmetricMatrix sum(double[] factors) {
    return SymmetricMatrix.generate(entries.length, (i, j) -> Matrices.dot(factors, entries[i][j]));
  }

  /** Returns the sum over the draws of factor·(Qx − m)(Qx − m)'. No factor may be negative. */
  SymmetricMatrix scatter(double[] x, double[] m, double[] factors) {
    double[] roots = Arrays.stream(factors).map(Math::sqrt).toArray();
    double[][] slopes = new double[x.length][weights.length];
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < x.length; j++) {
        if (x[j] != 0) {
          Matrices.addScaled(x[j], entries[i][j], slopes[i]);
        }
      }
      for (int k = 0; k < roots.length; k++) {
        slopes[i][k] = roots[k] * (slopes[i][k] - m[i]);
      }
    }
    return SymmetricMatrix.generate(x.length, (i, j) -> Matrices.dot(slopes[i], slopes[j]));
  }
}

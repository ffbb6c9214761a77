package io.stqp.solvers.internal.holdings;

import io.stqp.problem.LimitKind;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.holdings.bound.Choice;
import io.stqp.solvers.internal.holdings.bound.ScaledObjective;
import io.stqp.solvers.internal.holdings.bound.Underestimator;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A rule for problems whose only limit is max-holdings. There weight can move freely within a
 * support, so the objective is convex on the support of a minimiser. The search follows a minimiser
 * by holding just its positive weights, and so may drop any set of holdings with negative
 * curvature.
 */
final class ConvexSupports {
  /** A curvature counts as negative beyond this share of its terms, which rounding cannot reach. */
  private static final double CLEARLY = 1e-9;

  /** Lets the factorisation pass a flat direction, beyond which negative ones are likely. */
  private static final double RIDGE = 1e-5;

  private static final int PATIENCE = 16;

  private final SymmetricMatrix.Entries matrix;
  private long idleCalls;

  /** Takes the objective on the weights of a dive. */
  ConvexSupports(SymmetricMatrix.Entries matrix) {
    this.matrix = matrix;
  }

  /** Returns the rule for the weights of a model, or null under other limits. */
  static @Nullable ConvexSupports of(ScaledObjective objective, Underestimator model) {
    int[] indices = model.indices();
    return objective.constraints().kinds().equals(Set.of(LimitKind.MAX_HOLDINGS))
        ? new ConvexSupports((a, b) -> objective.get(indices[a], indices[b]))
        : null;
  }

  /** Applies the rule ever more rarely while it finds nothing, as for a convex objective. */
  long ruleOutIfPromising(Choice[] choices) {
    idleCalls++;
    return idleCalls <= PATIENCE || Long.bitCount(idleCalls) == 1 ? ruleOut(choices) : 0;
  }

  /** Rules out each open weight with which the holdings would not be convex; returns the cost. */
  long ruleOut(Choice[] choices) {
    int n = choices.length;
    int[] held = Choice.HELD.indices(choices);
    if (held.length == 0) {
      return 0;
    }
    // Edges from the first holding, made conjugate to those of the others one by one.
    int origin = held[0];
    double[] pivots = new double[n];
    for (int j = 0; j < n; j++) {
      pivots[j] = curvature(origin, j, j) + RIDGE * Math.abs(matrix.at(j, j));
    }
    double[][] products = new double[held.length][n];
    int count = 1;
    for (; count < held.length && pivots[held[count]] > 0; count++) {
      double[] row = products[count];
      for (int j = 0; j < n; j++) {
        row[j] = curvature(origin, held[count], j);
      }
      for (int k = 1; k < count; k++) {
        Vectors.add(row, -products[k][held[count]], products[k], 0, n);
      }
      row[held[count]] = pivots[held[count]];
      Vectors.scale(row, 1 / Math.sqrt(pivots[held[count]]), 0, n);
      for (int j = 0; j < n; j++) {
        pivots[j] -= row[j] * row[j];
      }
    }
    for (int j = 0; j < n; j++) {
      if (choices[j] == Choice.OPEN && pivots[j] < 0 && isConcave(held, count, products, j)) {
        choices[j] = Choice.OUT;
        idleCalls = 0;
      }
    }
    return (long) n * count * (count + 30) / 4;
  }

  private double curvature(int origin, int i, int j) {
    return matrix.at(i, j)
        - matrix.at(origin, i)
        - matrix.at(origin, j)
        + matrix.at(origin, origin);
  }

  /** Forms the direction behind a negative pivot, and checks its curvature directly. */
  private boolean isConcave(int[] held, int count, double[][] products, int index) {
    int[] members = Arrays.copyOf(held, count + 1);
    members[count] = index;
    double[] direction = new double[count + 1];
    direction[count] = 1;
    for (int k = count - 1; k >= 1; k--) {
      for (int m = k + 1; m <= count; m++) {
        direction[k] -= products[k][members[m]] * direction[m] / products[k][members[k]];
      }
    }
    for (int k = 1; k <= count; k++) {
      direction[0] -= direction[k];
    }
    double curvature = 0;
    double terms = 0;
    for (int a = 0; a <= count; a++) {
      for (int b = 0; b <= count; b++) {
        double term = direction[a] * direction[b] * matrix.at(members[a], members[b]);
        curvature += term;
        terms += Math.abs(term);
      }
    }
    return curvature < -CLEARLY * terms;
  }
}

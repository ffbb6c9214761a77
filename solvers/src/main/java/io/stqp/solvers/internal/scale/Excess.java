package io.stqp.solvers.internal.scale;

import static io.stqp.solvers.internal.algebra.Rounded.sumDown;

import io.stqp.problem.Problem;
import io.stqp.solvers.internal.convex.Limits;
import io.stqp.solvers.internal.convex.LinearBound;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A = Q − ce' − ec' + (2κ − t)E, for a threshold t and an inequality c'y ≥ κ that the admissible
 * points meet. If A is copositive, none of them has a value below t. Without limits c and κ may be
 * 0, which leaves Q − tE.
 */
final class Excess {
  private final Problem problem;
  private final Limits limits;
  private final double[] slopes;
  private final double constant;

  Excess(Problem problem, Limits limits, LinearBound inequality, double threshold) {
    this.problem = problem;
    this.limits = limits;
    slopes = inequality.slopes();
    constant = sumDown(2 * inequality.least(), -threshold);
  }

  int dimension() {
    return slopes.length;
  }

  /** Returns an entry, rounded down. It is exact where a double can hold each partial sum. */
  double get(int i, int j) {
    double shift = sumDown(sumDown(-slopes[i], -slopes[j]), constant);
    return sumDown(problem.matrix().get(i, j), shift);
  }

  /** Tells whether A has exact entries. Beside the largest doubles, a multiplier can overflow. */
  boolean isFinite() {
    return Double.isFinite(constant) && Arrays.stream(slopes).allMatch(Double::isFinite);
  }

  BigDecimal exact(int i, int j) {
    return new BigDecimal(problem.matrix().get(i, j))
        .subtract(new BigDecimal(slopes[i]))
        .subtract(new BigDecimal(slopes[j]))
        .add(new BigDecimal(constant));
  }

  /**
   * Returns the sets of indices that negative entries connect, without the weights that are shut
   * out. A is copositive on the rest exactly if it is so on each set.
   */
  List<int[]> components() {
    int n = dimension();
    boolean[] placed = new boolean[n];
    for (int i = 0; i < n; i++) {
      placed[i] = limits.shutsOut(i);
    }
    List<int[]> components = new ArrayList<>();
    int[] members = new int[n];
    for (int first = 0; first < n; first++) {
      if (placed[first]) {
        continue;
      }
      placed[first] = true;
      members[0] = first;
      int count = 1;
      for (int k = 0; k < count; k++) {
        for (int j = first + 1; j < n; j++) {
          if (!placed[j] && !(get(members[k], j) >= 0)) {
            placed[j] = true;
            members[count++] = j;
          }
        }
      }
      components.add(Arrays.stream(members, 0, count).sorted().toArray());
    }
    return components;
  }
}

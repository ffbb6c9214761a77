package io.stqp.solvers.internal.polytope;

import io.stqp.solvers.internal.algebra.Cholesky;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.polytope.Flat.Equation;
import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The second-order condition. Variables that are off their limits can move both ways, so at a
 * minimiser the objective does not curve downwards in any direction that moves only them.
 */
final class Curvature {
  private final Polytope polytope;
  private final NormalMatrix objective;

  Curvature(Polytope polytope, NormalMatrix objective) {
    this.polytope = polytope;
    this.objective = objective;
  }

  /** Tells whether a box has such a direction, beyond any doubt from rounding. */
  boolean excludes(WeightBox box) {
    int[] moving =
        IntStream.range(0, polytope.weights())
            .filter(i -> box.width(i) > 0 && polytope.limitsIn(box, i).length == 0)
            .toArray();
    if (moving.length < 2) {
      return false;
    }
    int size = 1 + moving.length;
    Flat flat = new Flat(size, equations(box, moving), 1, 2);
    double[][] form = new double[size][size];
    double squares = 0;
    for (int a = 1; a < size; a++) {
      for (int b = 1; b < size; b++) {
        int i = moving[a - 1];
        int j = moving[b - 1];
        form[a][b] = objective.get(i, j) * (box.width(i) * box.width(j));
        squares += form[a][b] * form[a][b];
      }
    }
    flat.restrict(form);
    // A factorisation cannot fail if the least eigenvalue is above this.
    double doubt = Math.sqrt(squares) * (size * (size + 8) * Polytope.EPSILON + 4 * flat.leak());
    int free = flat.dimension() - 1;
    for (int a = 0; a < free; a++) {
      form[a][a] += doubt;
    }
    return flat.meetsAllEquations()
        && doubt > 1e-150
        && doubt < 1e150
        && Cholesky.factor(free, a -> form[a], form, () -> false) < free;
  }

  /** A row that may be at a limit must keep its value. */
  private List<Equation> equations(WeightBox box, int[] moving) {
    List<Equation> equations = new ArrayList<>();
    for (int r = 0; r < polytope.rowCount(); r++) {
      if (r == 0 || polytope.limitsIn(box, polytope.weights() + r).length > 0) {
        double[] given = polytope.row(r);
        double[] row = new double[1 + moving.length];
        Arrays.setAll(row, a -> a == 0 ? 0 : given[moving[a - 1]] * box.width(moving[a - 1]));
        double length = Math.sqrt(Vectors.dot(row, row, 0, row.length));
        equations.add(new Equation(row, 2 * (row.length + 8) * Polytope.EPSILON * length));
      }
    }
    return equations;
  }
}

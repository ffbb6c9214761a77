package io.stqp.engine.internal.plan;

import io.stqp.engine.InstalledPlugin;
import io.stqp.engine.PluginKind;
import io.stqp.engine.internal.plugin.CheckedSolver;
import io.stqp.engine.internal.plugin.PluginRegistry;
import io.stqp.plugin.Arguments;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Matrices;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/**
 * Refuses a scale matrix S with x'Sx below 0 somewhere on the simplex: there a quantile of F bounds
 * the wrong tail, and a promise at 95 % holds at 5 %. Deciding that is NP-hard, so three sufficient
 * tests come first. All but the first see S with a unit diagonal, so that units do not matter.
 */
final class ScaleCheck {
  /** The share of x'diag(S)x by which rounding may take x'Sx below 0. */
  private static final double ROUNDING = 1e-6;

  /** A diagonal entry that is not positive is measured against this share of the greatest entry. */
  private static final double LEAST_UNIT = 1e-8;

  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
  private static final int MOST_WEIGHTS_SHOWN = 6;

  private final Optional<InstalledPlugin> exactSolver;

  ScaleCheck(PluginRegistry plugins) {
    this.exactSolver = plugins.lookUp(PluginKind.SOLVER, "auto");
  }

  /**
   * Tells whether S is proved copositive, up to rounding.
   *
   * @throws InvalidInputException with a point, if it is proved not to be
   */
  boolean prove(SymmetricMatrix scale) {
    if (hasNoNegativeEntry(scale)) {
      return true;
    }
    double[] roots = roots(scale);
    SymmetricMatrix.Entries unit =
        (i, j) -> scale.get(i, j) / roots[i] / roots[j] + (i == j ? ROUNDING : 0);
    if (outweighsNegativeEntries(unit, roots.length) || isPositiveDefinite(unit, roots.length)) {
      return true;
    }
    if (exactSolver.isEmpty()) {
      return false;
    }
    Solution least =
        minimiseUntilTheSignShows(SymmetricMatrix.generate(roots.length, unit), exactSolver.get());
    if (least.value() < 0) {
      throw refusal(scale, least.x(), roots);
    }
    return least.lowerBound() >= 0;
  }

  private static boolean hasNoNegativeEntry(SymmetricMatrix scale) {
    for (int i = 0; i < scale.dimension(); i++) {
      for (int j = 0; j <= i; j++) {
        if (scale.get(i, j) < 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static double[] roots(SymmetricMatrix scale) {
    double greatest = Matrices.greatestSize(scale);
    double[] roots = new double[scale.dimension()];
    Arrays.setAll(
        roots, i -> Math.sqrt(scale.get(i, i) > 0 ? scale.get(i, i) : LEAST_UNIT * greatest));
    return roots;
  }

  /** Such a matrix is a diagonally dominant one plus one without negative entries. */
  private static boolean outweighsNegativeEntries(SymmetricMatrix.Entries matrix, int n) {
    for (int i = 0; i < n; i++) {
      double rest = matrix.at(i, i);
      for (int j = 0; j < n; j++) {
        rest += j == i ? 0 : Math.min(0, matrix.at(i, j));
      }
      if (rest < 0) {
        return false;
      }
    }
    return true;
  }

  /** Eliminates four rows at a time from each later one, in loops that the JIT vectorises. */
  private static boolean isPositiveDefinite(SymmetricMatrix.Entries matrix, int n) {
    double[][] rows = new double[n][n];
    for (int i = 0; i < n; i++) {
      double[] row = rows[i];
      for (int j = i; j < n; j++) {
        row[j] = matrix.at(i, j);
      }
      int k = 0;
      for (; k + 4 <= i; k += 4) {
        eliminateFour(rows, k, i);
      }
      for (; k < i; k++) {
        Matrices.addScaled(-rows[k][i] / rows[k][k], rows[k], i, row);
      }
      if (!(row[i] > 0)) {
        return false;
      }
    }
    return true;
  }

  private static void eliminateFour(double[][] rows, int first, int target) {
    double[] a = rows[first];
    double[] b = rows[first + 1];
    double[] c = rows[first + 2];
    double[] d = rows[first + 3];
    double shareA = a[target] / a[first];
    double shareB = b[target] / b[first + 1];
    double shareC = c[target] / c[first + 2];
    double shareD = d[target] / d[first + 3];
    double[] row = rows[target];
    for (int j = target; j < row.length; j++) {
      row[j] -= shareA * a[j] + shareB * b[j] + shareC * c[j] + shareD * d[j];
    }
  }

  private static Solution minimiseUntilTheSignShows(
      SymmetricMatrix matrix, InstalledPlugin solver) {
    AtomicBoolean known = new AtomicBoolean();
    SolveOptions options =
        SolveOptions.defaults()
            .withGap(0.5)
            .withTimeLimit(TIME_LIMIT)
            .withListener(progress -> known.set(progress.value() < 0 || progress.lowerBound() >= 0))
            .withCancellation(known::get);
    return new CheckedSolver(solver, Arguments.none()).solve(Problem.of(matrix), options);
  }

  private static InvalidInputException refusal(
      SymmetricMatrix scale, double[] point, double[] roots) {
    double[] x = new double[point.length];
    Arrays.setAll(x, i -> point[i] / roots[i]);
    double total = Arrays.stream(x).sum();
    Arrays.setAll(x, i -> x[i] / total);
    List<String> weights =
        IntStream.range(0, x.length)
            .filter(i -> x[i] > 0)
            .mapToObj(i -> String.format(Locale.ROOT, "x%d = %.3g", i + 1, x[i]))
            .toList();
    int shown = Math.min(weights.size(), MOST_WEIGHTS_SHOWN);
    return new InvalidInputException(
        String.format(
            Locale.ROOT,
            "the model's scale matrix S is negative on the simplex, so no promise can rest on it: x'Sx is %.3g at %s%s",
            scale.quadraticForm(x),
            String.join(", ", weights.subList(0, shown)),
            shown < weights.size() ? " and " + (weights.size() - shown) + " more weights" : ""));
  }
}

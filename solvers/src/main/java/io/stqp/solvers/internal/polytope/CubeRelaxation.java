package io.stqp.solvers.internal.polytope;

import io.stqp.solvers.internal.algebra.LowSpectrum;
import io.stqp.solvers.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Looks for good multipliers, by Douglas–Rachford steps on the semidefinite relaxation of a {@link
 * CubeProblem}: a matrix X stands in for zz'. One half of a step makes X semidefinite on the flat,
 * and the other makes it meet X_ii ≤ 1 and the {@link Triangles}. No proof rests on the steps.
 *
 * <p>Only the lower triangles of the matrices are kept.
 */
final class CubeRelaxation {
  private static final int STEPS_PER_ROUND = 10;
  private static final int STEPS_PER_RENEWAL = 5;
  private static final int SWEEPS = 2;
  private static final double OVERRELAXATION = 1.5;

  /** A round adds up to this many triangles of three variables for each coordinate. */
  private static final int NEW_TRIANGLES = 5;

  private final CubeProblem problem;
  private final int size;
  private final BooleanSupplier stopped;
  private final LowSpectrum spectrum;
  private final Triangles triangles;
  private final double[] diagonal;

  /** X − step·S, where S is the dual matrix. The steps converge in this. */
  private final double[][] iterate;

  /** −step times the objective less the triangles. */
  private final double[][] pull;

  private final double[][] primal;
  private final double[][] work;
  private final StepSize stepSize;
  private int rank;
  private double step;

  CubeRelaxation(CubeProblem problem, WarmStart start, BooleanSupplier stopped) {
    this.problem = problem;
    this.stopped = stopped;
    size = problem.size();
    spectrum = new LowSpectrum(size);
    triangles = start.triangles(problem);
    diagonal = start.diagonal(problem);
    iterate = triangle(size);
    pull = triangle(size);
    stepSize = new StepSize(size, start.balance());
    primal = triangle(size);
    work = new double[size][size];
    begin(start.moments(problem));
  }

  /** Takes a round of steps. */
  void advance() {
    for (int k = 0; k < STEPS_PER_ROUND && !stopped.getAsBoolean(); k++) {
      projectOnCone();
      if (k == 0) {
        scaleStep(stepSize.change(primal, iterate, step, dualSize()));
      }
      if (k % STEPS_PER_RENEWAL == 0) {
        triangles.renew(primal, size, k == 0 ? NEW_TRIANGLES * size : 0, stopped);
      }
      projectOnInequalities();
    }
  }

  /** Returns the objective at X, which tends to the best bound that the steps can reach. */
  double estimate() {
    double value = problem.constant();
    for (int a = 0; a < size; a++) {
      double[] cost = problem.cost()[a];
      value += 2 * Vectors.dot(cost, primal[a], 0, a) + cost[a] * primal[a][a];
    }
    return value;
  }

  /** Returns what the multipliers prove. */
  double bound(DualBound dualBound) {
    return dualBound.of(triangles, diagonal);
  }

  /** Returns X as the last step left it. */
  Moments moments() {
    double[][] vectors = new double[rank][];
    Arrays.setAll(vectors, v -> spectrum.vectors()[v].clone());
    return new Moments(vectors, problem.first());
  }

  /** Ends the steps, and hands their state on. */
  WarmStart warmStart() {
    return new WarmStart(problem, moments(), triangles, diagonal, stepSize.balance());
  }

  private void begin(Moments moments) {
    setPrimal(moments.vectors(), moments.vectors().length);
    problem.lagrangian(triangles, diagonal, work);
    double value = 0;
    for (int a = 0; a < size; a++) {
      System.arraycopy(work[a], 0, pull[a], 0, a + 1);
      value += 2 * Vectors.dot(work[a], primal[a], 0, a) + work[a][a] * primal[a][a];
    }
    // At a solution the dual matrix is orthogonal to X.
    work[0][0] = -value / (problem.first() * problem.first());
    pull[0][0] = work[0][0];
    problem.flat().restrict(work);
    double squares = Double.MIN_NORMAL;
    for (int a = 0, d = problem.flat().dimension(); a < d; a++) {
      squares += Vectors.dot(work[a], work[a], 0, d);
    }
    step =
        stepSize.balance()
            * problem.squaredRadius()
            / Math.max(Math.sqrt(squares), 1e-12 * problem.variation());
    for (int a = 0; a < size; a++) {
      for (int b = 0; b <= a; b++) {
        iterate[a][b] = primal[a][b] - step * pull[a][b];
        pull[a][b] *= -step;
      }
      pull[a][a] = -step * problem.cost()[a][a];
    }
  }

  private void projectOnCone() {
    double scale = problem.squaredRadius();
    for (int a = 0; a < size; a++) {
      double[] from = iterate[a];
      double[] row = work[a];
      for (int b = 0; b <= a; b++) {
        row[b] = from[b] * (-1 / scale);
        work[b][a] = row[b];
      }
    }
    problem.flat().restrict(work);
    rank = spectrum.decompose(work, problem.flat().dimension(), 0, stopped);
    double[][] vectors = spectrum.vectors();
    for (int v = 0; v < rank; v++) {
      problem.flat().lift(vectors[v]);
      Vectors.scale(vectors[v], Math.sqrt(-scale * spectrum.value(v)), 0, size);
    }
    setPrimal(vectors, rank);
  }

  private void setPrimal(double[][] vectors, int count) {
    double[] column = new double[count];
    for (int a = 0; a < size && !(a > Triangles.LONG_ROW && stopped.getAsBoolean()); a++) {
      for (int v = 0; v < count; v++) {
        column[v] = vectors[v][a];
      }
      Arrays.fill(primal[a], 0);
      Vectors.combine(primal[a], column, vectors, 0, count, 0, a + 1);
    }
  }

  private void projectOnInequalities() {
    for (int a = 0; a < size; a++) {
      double[] x = primal[a];
      double[] t = iterate[a];
      double[] p = pull[a];
      double[] y = work[a];
      for (int b = 0; b <= a; b++) {
        y[b] = 2 * x[b] - t[b] + p[b];
      }
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      triangles.sweep(work, step);
    }
    work[0][0] = problem.first() * problem.first();
    for (int a = 0; a < size; a++) {
      double[] x = primal[a];
      double[] t = iterate[a];
      double[] p = pull[a];
      double[] y = work[a];
      if (a > 0) {
        diagonal[a] = Math.max(0, y[a] - 1) / step;
        y[a] = Math.min(1, y[a]);
      }
      for (int b = 0; b < a; b++) {
        p[b] = y[b] - 2 * x[b] + t[b];
        t[b] += OVERRELAXATION * (y[b] - x[b]);
      }
      t[a] += OVERRELAXATION * (y[a] - x[a]);
    }
  }

  /** Returns the size of step·S on the flat, beside the greatest that X can have. */
  private double dualSize() {
    double squares = 0;
    for (int v = rank; v < problem.flat().dimension(); v++) {
      squares += spectrum.value(v) * spectrum.value(v);
    }
    return Math.sqrt(squares);
  }

  private void scaleStep(double change) {
    step *= change;
    for (int a = 0; a < size; a++) {
      for (int b = 0; b <= a; b++) {
        iterate[a][b] = primal[a][b] + change * (iterate[a][b] - primal[a][b]);
        pull[a][b] *= change;
      }
    }
  }

  static double[][] triangle(int size) {
    double[][] rows = new double[size][];
    Arrays.setAll(rows, a -> new double[a + 1]);
    return rows;
  }
}

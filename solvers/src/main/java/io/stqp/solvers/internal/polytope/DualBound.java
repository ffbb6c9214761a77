package io.stqp.solvers.internal.polytope;

import io.stqp.solvers.internal.algebra.Cholesky;
import io.stqp.solvers.internal.algebra.LowSpectrum;
import io.stqp.solvers.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The proof behind every bound of the search. Taking inequalities of the cube off the objective,
 * each times a multiplier that is not negative, leaves a form M below it. The bound is the minimum
 * of M over the part of the flat within the ball around the cube. It holds for any multipliers, and
 * rests on one Cholesky factorisation.
 */
final class DualBound {
  private static final int NEWTON_STEPS = 4;
  private static final int MOST_SHIFTS = 8;

  /** This share of its norm, added to the diagonal, carries a singular form through the test. */
  private static final double SINGULAR = 1e-14;

  /** A form counts as convex with this share. */
  private static final double NEARLY_CONVEX = 1e-11;

  /** Far more than the reflections of the flat can move a coordinate by rounding. */
  private static final double MIRROR_ROUNDING = 1e-7;

  private final CubeProblem problem;
  private final LowSpectrum spectrum;
  private final BooleanSupplier stopped;
  private final double[][] form;
  private final double[][] factor;

  /** The free coordinates of the flat. */
  private final int free;

  /** What the factor that is held now proves, and its trace. */
  private double lastBound;

  private double lastTrace;

  DualBound(CubeProblem problem, BooleanSupplier stopped) {
    this.problem = problem;
    spectrum = new LowSpectrum(problem.size());
    this.stopped = stopped;
    free = problem.flat().dimension() - 1;
    form = new double[problem.size()][problem.size()];
    factor = new double[free][free + 1];
  }

  /** Tells whether the objective itself is convex on the flat, or very nearly. */
  boolean isConvex() {
    return !Double.isNaN(factorise(NEARLY_CONVEX * loadObjective()));
  }

  /** Returns the size of the objective's second derivatives on the flat. */
  double curvature() {
    loadObjective();
    return norm(free);
  }

  /**
   * Returns a bound that is exact if the objective is convex, from the multipliers of all variables
   * at its minimiser. At its limits, z_i² ≤ 1 pulls as the limit itself does.
   */
  double atMinimiser(double[] multipliers) {
    double[] diagonal = new double[problem.size()];
    for (int a = 1; a < diagonal.length; a++) {
      diagonal[a] = Math.abs(multipliers[problem.variable(a)]) * problem.half(a);
    }
    return of(new Triangles(problem.first()), diagonal);
  }

  /**
   * Returns a bound on the objective in the box, or negative infinity.
   *
   * @param diagonal the multipliers of z_i² ≤ 1
   */
  double of(Triangles triangles, double[] diagonal) {
    int size = problem.size();
    double taken = problem.lagrangian(triangles, diagonal, form);
    double norm = norm(size);
    Flat flat = problem.flat();
    flat.restrict(form);
    double radius = Math.sqrt(problem.squaredRadius()) + flat.leak();
    double rounding =
        Polytope.EPSILON * (triangles.count() + size + 8) * (2 * taken)
            + Polytope.EPSILON * (2 * size + 8) * norm * radius * radius
            + 2 * norm * radius * flat.leak();
    double base = problem.constant() - taken - rounding;
    double bound = base + leastInBall(radius, norm);
    lastBound += base;
    return Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
  }

  /**
   * Narrows a part of the box to the points that the last bound leaves below a threshold, and tells
   * whether any of it is left. With the factor U, the objective at w exceeds that bound by at least
   * |Uw + p|², so they lie in an ellipsoid.
   */
  boolean narrow(WeightBox part, double threshold) {
    double gap = threshold - lastBound;
    if (!(gap > 0 && gap < Double.POSITIVE_INFINITY)) {
      return true;
    }
    Flat flat = problem.flat();
    double[] p = new double[free];
    Arrays.setAll(p, a -> flat.height() * form[free][a]);
    double radius = Math.sqrt(problem.squaredRadius()) + flat.leak();
    double sizes = Math.sqrt(forward(p)) + Math.sqrt(lastTrace) * radius + Math.sqrt(gap);
    double reach = Math.sqrt(gap) + 4 * Polytope.EPSILON * (free + 8) * sizes;
    for (int a = 1; a < problem.size() && !stopped.getAsBoolean(); a++) {
      double[] q = Vectors.vertex(problem.size(), a);
      flat.restrict(q);
      double half = Math.sqrt(forward(q)) * reach + flat.leak() + MIRROR_ROUNDING;
      double centre = q[free] * flat.height() - Vectors.dot(p, q, 0, free);
      if (!problem.confine(part, a, centre - half, centre + half)) {
        return false;
      }
    }
    return true;
  }

  /**
   * For any δ ≥ 0 that makes it convex, the least value of M + δ·(z'z − radius²) is a bound.
   * Newton's method on the trust-region equation looks for the best δ.
   */
  private double leastInBall(double radius, double norm) {
    double height = problem.flat().height();
    double room = radius * radius - height * height;
    double corner = form[free][free] * height * height;
    double best = Double.NEGATIVE_INFINITY;
    double delta = leastShift(SINGULAR * norm + Double.MIN_NORMAL);
    double[] point = new double[free];
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double trace = factorise(delta);
      if (Double.isNaN(trace)) {
        break;
      }
      for (int a = 0; a < free; a++) {
        point[a] = height * form[free][a];
      }
      double fall = forward(point);
      double rounding = Polytope.EPSILON * (free + 8) * (trace * radius * radius + fall);
      lastBound = corner - fall - delta * room - rounding;
      lastTrace = trace;
      best = Math.max(best, lastBound);
      double length = Math.sqrt(backward(point));
      if (!(length * length > 1.001 * room && room > 0)) {
        break;
      }
      delta += (length / Math.sqrt(room) - 1) * length * length / forward(point);
    }
    return best;
  }

  /** Returns a δ not far above the least that makes the free block definite. */
  private double leastShift(double least) {
    if (!Double.isNaN(factorise(least))) {
      return least;
    }
    double delta = least + 1.1 * Math.max(0, -leastEigenvalue());
    for (int k = 0; k < MOST_SHIFTS && Double.isNaN(factorise(delta)); k++) {
      delta *= 2 << k;
    }
    return delta;
  }

  /** Makes the form that of the objective on the flat, and returns its norm in the whole space. */
  private double loadObjective() {
    problem.lagrangian(new Triangles(problem.first()), new double[problem.size()], form);
    double norm = norm(problem.size());
    problem.flat().restrict(form);
    return norm;
  }

  /** Returns the Frobenius norm of a leading block of the form. */
  private double norm(int order) {
    double squares = 0;
    for (int a = 0; a < order; a++) {
      squares += Vectors.dot(form[a], form[a], 0, order);
    }
    return Math.sqrt(squares);
  }

  private double leastEigenvalue() {
    double norm = norm(free);
    if (free == 0 || !(norm > 0)) {
      return 0;
    }
    for (int a = 0; a < free; a++) {
      System.arraycopy(form[a], 0, factor[a], 0, free);
      Vectors.scale(factor[a], 1 / norm, 0, free);
    }
    spectrum.decompose(factor, free, Double.NEGATIVE_INFINITY, stopped);
    return norm * spectrum.value(0);
  }

  /** Factors the free block plus δI as U'U, and returns its trace, or NaN if it is not definite. */
  private double factorise(double delta) {
    lastBound = Double.NEGATIVE_INFINITY;
    double trace = 0;
    for (int a = 0; a < free; a++) {
      System.arraycopy(form[a], 0, factor[a], 0, free);
      factor[a][a] += delta;
      trace += factor[a][a];
    }
    return Cholesky.factor(free, a -> factor[a], factor, stopped) == free ? trace : Double.NaN;
  }

  /** Overwrites b with the y of U'y = b, and returns y'y. */
  private double forward(double[] b) {
    for (int a = 0; a < free; a++) {
      b[a] /= factor[a][a];
      Vectors.add(b, -b[a], factor[a], a + 1, free);
    }
    return Vectors.dot(b, b, 0, free);
  }

  /** Overwrites y with the x of Ux = y, and returns x'x. */
  private double backward(double[] y) {
    for (int a = free - 1; a >= 0; a--) {
      y[a] = (y[a] - Vectors.dot(factor[a], y, a + 1, free)) / factor[a][a];
    }
    return Vectors.dot(y, y, 0, free);
  }
}

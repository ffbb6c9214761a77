package io.stqp.solvers.internal.structure;

import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.NormalMatrix;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Minimises x'Px + 2b·x over the simplex above some floors, for one convex P and many b. It is an
 * active-set method for small supports. No proof rests on its steps: the bound is the least value
 * of the tangent plane at the last point.
 */
final class TiltedDescent {
  /** Tells when a value and a bound are close enough. */
  @FunctionalInterface
  interface Goal {
    boolean isMet(double value, double bound);
  }

  private final ConvexMatrix convex;
  private final NormalMatrix matrix;
  private final double[] scratch;

  /** The weights above their floors. */
  private final int[] members;

  /** Row a ≥ 1 of the Cholesky factor of the curvatures along the edges from the first member. */
  private final double[][] factor;

  private final double[] slopes;
  private final double[] step;
  private int size;
  private int factored;

  /** Px + b at the last point, and its least entry. */
  private final double[] gradient;

  private final BooleanSupplier stopped;
  private double leastGradient;
  long work;

  TiltedDescent(ConvexMatrix convex, BooleanSupplier stopped) {
    this.stopped = stopped;
    this.convex = convex;
    matrix = convex.entries();
    int n = matrix.size();
    scratch = matrix.scratch();
    members = new int[n];
    factor = new double[n][];
    slopes = new double[n];
    step = new double[n];
    gradient = new double[n];
  }

  /**
   * Improves x in place and returns a lower bound. The floors must sum to at most 1. The start is
   * raised to the floors, and what lies above them is scaled to fit.
   */
  double minimise(double[] x, double[] floors, double[] tilt, Goal goal) {
    int n = x.length;
    double room = enlist(x, floors);
    for (int left = 30 + 4 * n; ; left--) {
      double quadratic = matrix.multiply(x, gradient, scratch);
      Vectors.add(gradient, 1, tilt, 0, n);
      int entering = 0;
      for (int i = 1; i < n; i++) {
        entering = gradient[i] < gradient[entering] ? i : entering;
      }
      work += (long) n * (size + 12) / 3 + 3L * size * size;
      leastGradient = gradient[entering];
      double value = 2 * Vectors.dot(gradient, x, 0, n) - quadratic;
      double bound = 2 * (Vectors.dot(gradient, floors, 0, n) + room * leastGradient) - quadratic;
      boolean done = value - bound <= convex.rounding() || goal.isMet(value, bound);
      if (done || left == 0 || stopped.getAsBoolean()) {
        return Double.isNaN(bound) ? Double.NEGATIVE_INFINITY : bound - convex.rounding();
      }
      if (Arrays.stream(members, 0, size).noneMatch(Integer.valueOf(entering)::equals)) {
        members[size++] = entering;
      }
      for (int a = 0; a < size; a++) {
        slopes[a] = gradient[members[a]];
      }
      while (size > 1 && move(x, floors) && !stopped.getAsBoolean()) {
        work += 4L * size * size;
      }
    }
  }

  /** Returns how far above its floor a weight can be within a positive rise from the last bound. */
  double reach(int index, double rise) {
    return rise / (2 * (gradient[index] - leastGradient));
  }

  /** Makes x admissible, lists its members, and returns the weight that the floors leave. */
  private double enlist(double[] x, double[] floors) {
    size = 0;
    factored = 1;
    double room = 1;
    double above = 0;
    for (int i = 0; i < x.length; i++) {
      room -= floors[i];
      if (x[i] > floors[i]) {
        above += x[i] - floors[i];
        members[size++] = i;
      } else {
        x[i] = floors[i];
      }
    }
    room = Math.max(0, room);
    if (size == 0) {
      members[size++] = 0;
    }
    for (int a = 0; a < size; a++) {
      int i = members[a];
      x[i] = floors[i] + room * (above > 0 ? (x[i] - floors[i]) / above : 1);
    }
    return room;
  }

  /** Takes Newton's step on the face, and tells whether a floor blocked it. */
  private boolean move(double[] x, double[] floors) {
    newtonStep();
    double length = 1;
    int blocking = -1;
    for (int a = 0; a < size; a++) {
      double above = x[members[a]] - floors[members[a]];
      if (above + length * step[a] < 0) {
        length = above / -step[a];
        blocking = a;
      }
    }
    for (int a = 0; a < size; a++) {
      int i = members[a];
      x[i] = a == blocking ? floors[i] : Math.max(floors[i], x[i] + length * step[a]);
      // The full step levels the slopes, and only their differences count.
      slopes[a] *= 1 - length;
    }
    if (blocking >= 0) {
      size--;
      System.arraycopy(members, blocking + 1, members, blocking, size - blocking);
      System.arraycopy(slopes, blocking + 1, slopes, blocking, size - blocking);
      factored = Math.max(1, Math.min(factored, blocking));
    }
    return blocking >= 0;
  }

  private void newtonStep() {
    for (; factored < size; factored++) {
      factorRow(factored);
    }
    for (int a = 1; a < size; a++) {
      step[a] = (slopes[0] - slopes[a] - Vectors.dot(factor[a], step, 1, a)) / factor[a][a];
    }
    step[0] = 0;
    for (int a = size - 1; a >= 1; a--) {
      step[a] /= factor[a][a];
      Vectors.add(step, -step[a], factor[a], 1, a);
      step[0] -= step[a];
    }
  }

  private void factorRow(int a) {
    if (factor[a] == null) {
      factor[a] = new double[a + 1];
    }
    double[] row = factor[a];
    int origin = members[0];
    matrix.gather(members[a], members, a + 1, 0, row);
    double offset = row[0] - matrix.diagonal(origin);
    for (int b = 1; b <= a; b++) {
      double rest =
          row[b] - matrix.get(origin, members[b]) - offset - Vectors.dot(row, factor[b], 1, b);
      row[b] = b < a ? rest / factor[b][b] : Math.sqrt(Math.max(rest, convex.rounding()));
    }
    work += (long) a * (a + 24) / 2;
  }
}

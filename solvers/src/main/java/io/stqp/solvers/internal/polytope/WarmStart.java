package io.stqp.solvers.internal.polytope;

import java.util.Arrays;

/** Where the relaxation of a box ended, for its parts to start from. Nothing changes it. */
final class WarmStart {
  private final int[] variables;
  private final double[] centres;
  private final double[] halves;
  private final Moments moments;
  private final Triangles triangles;
  private final double[] diagonal;
  private final double balance;

  WarmStart(
      CubeProblem problem,
      Moments moments,
      Triangles triangles,
      double[] diagonal,
      double balance) {
    int size = problem.size();
    variables = new int[size];
    centres = new double[size];
    halves = new double[size];
    for (int a = 1; a < size; a++) {
      variables[a] = problem.variable(a);
      centres[a] = problem.valueAt(a, 0);
      halves[a] = problem.half(a);
    }
    this.moments = moments;
    this.triangles = triangles;
    this.diagonal = diagonal;
    this.balance = balance;
  }

  /** Starts from the centre of the cube, without multipliers. */
  static WarmStart cold(CubeProblem problem) {
    double[] centre = new double[problem.size()];
    centre[0] = problem.first();
    Moments moments = new Moments(new double[][] {centre}, problem.first());
    return new WarmStart(
        problem, moments, new Triangles(problem.first()), new double[problem.size()], 2);
  }

  /** Returns the size of step·S beside that of X. */
  double balance() {
    return balance;
  }

  /** Returns about how much memory this takes. */
  long bytes() {
    return 24L * triangles.count() + 8L * variables.length * (moments.vectors().length + 4);
  }

  Moments moments(CubeProblem part) {
    int[] places = places(part);
    double[][] vectors = new double[moments.vectors().length][part.size()];
    for (int v = 0; v < vectors.length; v++) {
      double[] old = moments.vectors()[v];
      double unit = old[0] / moments.first();
      vectors[v][0] = unit * part.first();
      for (int a = 1; a < places.length; a++) {
        int b = places[a];
        if (b >= 0) {
          double shift = centres[a] - part.valueAt(b, 0);
          vectors[v][b] = (shift * unit + halves[a] * old[a]) / part.half(b);
        }
      }
    }
    Moments moved = new Moments(vectors, part.first());
    for (int b = 1; b < part.size(); b++) {
      double excess = Math.sqrt(Math.max(1, moved.product(b, b)));
      for (double[] vector : vectors) {
        vector[b] /= excess;
      }
    }
    return moved;
  }

  Triangles triangles(CubeProblem part) {
    int[] places = places(part);
    return triangles.moved(places, shares(part, places), part.first());
  }

  double[] diagonal(CubeProblem part) {
    int[] places = places(part);
    double[] shares = shares(part, places);
    double[] moved = new double[part.size()];
    for (int a = 1; a < places.length; a++) {
      if (places[a] >= 0) {
        moved[places[a]] = diagonal[a] * shares[a] * shares[a];
      }
    }
    return moved;
  }

  private int[] places(CubeProblem part) {
    int[] places = new int[variables.length];
    Arrays.fill(places, 1, places.length, -1);
    for (int b = 1; b < part.size(); b++) {
      int a = Arrays.binarySearch(variables, 1, variables.length, part.variable(b));
      if (a >= 0) {
        places[a] = b;
      }
    }
    return places;
  }

  private double[] shares(CubeProblem part, int[] places) {
    double[] shares = new double[places.length];
    Arrays.setAll(shares, a -> places[a] > 0 ? part.half(places[a]) / halves[a] : 1);
    return shares;
  }
}

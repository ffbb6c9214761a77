package io.stqp.solvers.internal.polytope;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The two ways to split a box. Halving a range tightens the relaxation in both parts. Fixing
 * variables at their limits ends after finitely many steps, however the problem is conditioned.
 * Both begin with the weight that does most to keep the relaxation from being exact.
 */
final class Branching {
  /** Without an error to go by, the weight with the largest terms goes first. */
  private static final double TIE_BREAK = 1e-6;

  private final Polytope polytope;
  private final Curvature curvature;
  private final CubeProblem problem;
  private final WeightBox box;
  private final Moments moments;

  /** The coordinates of the weights, from the most promising. */
  private final List<Integer> ranking;

  Branching(
      Polytope polytope, Curvature curvature, CubeProblem problem, WeightBox box, Moments moments) {
    this.box = box;
    this.polytope = polytope;
    this.curvature = curvature;
    this.problem = problem;
    this.moments = moments;
    double[] scores = IntStream.range(0, problem.weightsEnd()).mapToDouble(this::score).toArray();
    ranking =
        IntStream.range(1, problem.weightsEnd())
            .boxed()
            .sorted(Comparator.comparingDouble(a -> -scores[a]))
            .toList();
  }

  /** Returns two parts that cover the box, or none if no range can be split. */
  List<WeightBox> halves() {
    for (int a : ranking) {
      int variable = problem.variable(a);
      if (box.width(variable) > 16 * Math.ulp(box.upper()[variable])) {
        // Halfway to the mean, so that both parts shrink.
        double middle = box.lower()[variable] + box.width(variable) / 2;
        double shift = problem.valueAt(a, moments.mean(a)) - middle;
        double cut = Math.abs(shift) <= box.width(variable) / 2 ? middle + shift / 2 : middle;
        return List.of(
            box.with(variable, box.lower()[variable], cut),
            box.with(variable, cut, box.upper()[variable]));
      }
    }
    return List.of();
  }

  /**
   * Takes variables in turn: each is at one of its limits, or else it is inside and the next one
   * follows, until {@link Curvature} excludes what is left.
   *
   * @return parts that hold every minimiser in the box, or none if the rest is never excluded
   */
  List<WeightBox> faces() {
    List<Integer> order = new ArrayList<>();
    IntStream.range(polytope.weights() + 1, polytope.variables()).forEach(order::add);
    ranking.forEach(a -> order.add(problem.variable(a)));
    List<WeightBox> faces = new ArrayList<>();
    WeightBox rest = box;
    for (int variable : order) {
      double[] limits = polytope.limitsIn(rest, variable);
      if (rest.width(variable) > 0 && limits.length > 0) {
        for (double limit : limits) {
          faces.add(rest.with(variable, limit, limit));
        }
        rest = rest.withInside(variable);
        if (curvature.excludes(rest)) {
          return faces;
        }
      }
    }
    return List.of();
  }

  private double score(int a) {
    double[] cost = problem.cost()[a];
    double error = 0;
    double reach = Math.abs(cost[0]) * problem.first();
    for (int b = 1; b < problem.weightsEnd(); b++) {
      error += cost[b] * moments.covariance(a, b);
      reach += Math.abs(cost[b]);
    }
    double score = Math.abs(error) + TIE_BREAK * reach;
    return score >= 0 ? score : reach;
  }
}

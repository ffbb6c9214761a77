package io.stqp.testkit;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import java.util.List;
import java.util.stream.Stream;

/** Limits on x₁² + 2x₂² + 4x₃², under which the minimum has a closed form. */
final class KnownLimits {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  private KnownLimits() {}

  /** Returns problems with every kind of limit, which an exact solver must prove. */
  static List<KnownProblem> convex() {
    Stream<KnownProblem> polytopes =
        Stream.of(
            known("a cap", limits().maxWeight(0.5), 7.0 / 12),
            known("a floor", limits().minWeight(2, 0.4), 0.88),
            known("a group", limits().group("pair", List.of(0, 1), 0, 0.6), 0.88),
            known("one point left", limits().maxWeight(1.0 / 3), 7.0 / 9),
            known("a linear limit", limits().linear("r", row(3, 1, 1), -OPEN, 2), 7.0 / 12),
            known("a linear equation", limits().linear("r", row(1, -1, 0), 0, 0), 12.0 / 19),
            known("tiny coefficients", limits().linear("r", row(0, 0, 1e-12), 4e-13, OPEN), 0.88),
            known("a turnover", limits().maxTurnover(row(0, 0, 1), 0.6), 0.88),
            known("no turnover", limits().maxTurnover(row(0.2, 0.3, 0.5), 0), 1.22),
            known(
                "a weight that does not trade",
                limits().maxTurnover(row(0.2, 0.3, 0.5), 0.1),
                0.91),
            known("a position outside", limits().maxTurnover(row(0, 0, 0.4), 0.6), 0.88));
    return Stream.concat(polytopes, needingSearch().stream()).toList();
  }

  /** Returns those with max-holdings or a buy-in, where even a first point may take a search. */
  static List<KnownProblem> needingSearch() {
    return List.of(
        known("two holdings", limits().maxHoldings(2), 2.0 / 3),
        known("one holding", limits().maxHoldings(1), 1),
        known("a buy-in that drops a weight", limits().buyIn(0.4), 0.68),
        known("a buy-in that raises a weight", limits().buyIn(2, 0.2), 44.0 / 75),
        known("holdings under a cap", limits().maxHoldings(2).maxWeight(0.6), 0.68),
        known("a floor that is a holding", limits().maxHoldings(2).minWeight(2, 0.1), 0.8),
        known("a buy-in above a cap", limits().buyIn(0.3).maxWeight(0, 0.2), 4.0 / 3),
        known(
            "holdings, a buy-in and a linear limit",
            limits().maxHoldings(2).buyIn(0.3).linear("r", row(0, -1, 1), 0.1, OPEN),
            0.85),
        known(
            "holdings and a turnover",
            limits().maxHoldings(2).maxTurnover(row(0, 0.5, 0.5), 0.4),
            4.0 / 3),
        known(
            "a buy-in above the turnover",
            limits().buyIn(0.2).maxTurnover(row(0, 0.5, 0.5), 0.1),
            1.36));
  }

  /** Returns a problem whose rows need three holdings, where two are allowed. */
  static Problem withoutAPoint() {
    Constraints.Builder equal =
        limits().linear("first", row(1, -1, 0), 0, 0).linear("second", row(0, 1, -1), 0, 0);
    return Problem.of(KnownProblem.DIAGONAL, equal.maxHoldings(2).build());
  }

  private static Constraints.Builder limits() {
    return Constraints.builder(3);
  }

  private static double[] row(double... coefficients) {
    return coefficients;
  }

  private static KnownProblem known(String name, Constraints.Builder limits, double minimum) {
    return new KnownProblem(name, Problem.of(KnownProblem.DIAGONAL, limits.build()), minimum);
  }
}

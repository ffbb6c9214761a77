package io.stqp.scenario;

import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.internal.Scalars;
import java.util.List;

/**
 * One entry under {@code constraints}. Weights are named by label. Later releases may add kinds.
 */
public sealed interface WeightLimit {
  /** Returns a floor for every weight. */
  static WeightLimit minWeight(double floor) {
    return new Floor(List.of(), Scalars.MIN_WEIGHT.check(floor));
  }

  /** Returns a floor for one weight, which replaces a floor for all. */
  static WeightLimit minWeight(String label, double floor) {
    return new Floor(List.of(label), Scalars.MIN_WEIGHT.check(floor));
  }

  /** Returns a cap for every weight. */
  static WeightLimit maxWeight(double cap) {
    return new Cap(List.of(), Scalars.MAX_WEIGHT.check(cap));
  }

  /** Returns a cap for one weight, which replaces a cap for all. */
  static WeightLimit maxWeight(String label, double cap) {
    return new Cap(List.of(label), Scalars.MAX_WEIGHT.check(cap));
  }

  /** Returns limits on the total weight of some members. */
  static WeightLimit group(String name, List<String> members, double min, double max) {
    return new Group(name, members, Scalars.GROUP_MIN.check(min), Scalars.GROUP_MAX.check(max));
  }

  /**
   * Returns the limit min ≤ coefficients'x ≤ max, of which one side may be infinite.
   *
   * @param name what messages call it; if it is empty, its number among the linear limits
   */
  static WeightLimit linear(String name, VectorSource coefficients, double min, double max) {
    if (min == Double.NEGATIVE_INFINITY && max == Double.POSITIVE_INFINITY) {
      throw new InvalidInputException("a linear limit needs min or max");
    }
    return new Linear(
        name,
        coefficients,
        min == Double.NEGATIVE_INFINITY ? min : Scalars.LINEAR_MIN.check(min),
        max == Double.POSITIVE_INFINITY ? max : Scalars.LINEAR_MAX.check(max));
  }

  /** Returns a limit on the number of positive weights, which replaces an earlier one. */
  static WeightLimit maxHoldings(int count) {
    return new MaxHoldings(Scalars.MAX_HOLDINGS.check(count));
  }

  /** Returns a least size for every weight that is not 0. */
  static WeightLimit buyIn(double size) {
    return new BuyIn(List.of(), Scalars.BUY_IN.check(size));
  }

  /** Returns a least size for one weight unless it is 0, which replaces a buy-in for all. */
  static WeightLimit buyIn(String label, double size) {
    return new BuyIn(List.of(label), Scalars.BUY_IN.check(size));
  }

  /** Returns a least mean return per row, for a portfolio. It replaces an earlier one. */
  static WeightLimit minReturn(double least) {
    return new MinReturn(Scalars.MIN_RETURN.check(least));
  }

  /** Returns a limit on ½‖x − current‖₁, which replaces an earlier one. */
  static WeightLimit maxTurnover(double most) {
    return new MaxTurnover(Scalars.MAX_TURNOVER.check(most));
  }

  /** A floor for each of the labels, or for every weight if none is listed. */
  record Floor(List<String> labels, double share) implements WeightLimit {
    /** Copies the labels. */
    public Floor {
      labels = List.copyOf(labels);
    }
  }

  /** A cap for each of the labels, or for every weight if none is listed. */
  record Cap(List<String> labels, double share) implements WeightLimit {
    /** Copies the labels. */
    public Cap {
      labels = List.copyOf(labels);
    }
  }

  /** Limits on a total weight. */
  record Group(String name, List<String> members, double min, double max) implements WeightLimit {
    /** Copies the members. */
    public Group {
      members = List.copyOf(members);
    }
  }

  /** Limits on a linear function of the weights. A side that is not limited is infinite. */
  record Linear(String name, VectorSource coefficients, double min, double max)
      implements WeightLimit {}

  /** A limit on the number of positive weights. */
  record MaxHoldings(int count) implements WeightLimit {}

  /** A least mean return per row, less the benchmark's if there is one. */
  record MinReturn(double least) implements WeightLimit {}

  /** A limit on what is bought: from today's holdings, and in a backtest from the period before. */
  record MaxTurnover(double most) implements WeightLimit {}

  /** A least positive size for each of the labels, or for every weight if none is listed. */
  record BuyIn(List<String> labels, double share) implements WeightLimit {
    /** Copies the labels. */
    public BuyIn {
      labels = List.copyOf(labels);
    }
  }
}

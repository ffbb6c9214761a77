package io.stqp.problem;

import io.stqp.problem.Constraints.Group;
import java.util.List;

/** Checks each limit alone, as it is given to {@link Constraints.Builder}. */
final class LimitArguments {
  private LimitArguments() {}

  static double share(String name, double value) {
    if (!(value >= 0 && value <= 1)) {
      String hint = value > 1 && value <= 100 ? "; weights are shares, so 10 % is 0.1" : "";
      throw new InvalidInputException(name + " must lie between 0 and 1, but is " + value + hint);
    }
    return value;
  }

  static Group group(
      String name, List<Integer> members, double min, double max, List<String> labels) {
    String group = "group '" + name + "'";
    if (members.isEmpty()) {
      throw new InvalidInputException(group + " has no members");
    }
    boolean[] seen = new boolean[labels.size()];
    for (int member : members) {
      if (member < 0 || member >= seen.length) {
        throw new InvalidInputException(group + ": there is no weight with index " + member);
      }
      if (seen[member]) {
        throw new InvalidInputException(group + " lists " + labels.get(member) + " twice");
      }
      seen[member] = true;
    }
    return new Group(name, members, share("min of " + group, min), share("max of " + group, max));
  }

  static LinearRow row(
      String name, double[] coefficients, double min, double max, List<String> labels) {
    String row = "linear limit '" + name + "'";
    if (coefficients.length != labels.size()) {
      throw new InvalidInputException(
          "%s has %s coefficients, but there are %s weights"
              .formatted(row, coefficients.length, labels.size()));
    }
    for (int i = 0; i < coefficients.length; i++) {
      if (!Double.isFinite(coefficients[i])) {
        throw new InvalidInputException(
            "%s: the coefficient of %s must be finite, but is %s"
                .formatted(row, labels.get(i), coefficients[i]));
      }
    }
    if (!(min <= max)) {
      throw new InvalidInputException(
          "%s: min must be at most max, but they are %s and %s".formatted(row, min, max));
    }
    return new LinearRow(name, coefficients.clone(), min, max);
  }

  /** Returns a copy of the weights from which turnover counts. */
  static double[] current(double[] weights, List<String> labels) {
    requireOneForEachWeight("current", weights.length, labels.size());
    double[] copy = new double[weights.length];
    double sum = 0;
    for (int i = 0; i < copy.length; i++) {
      // The only weight of a solution can be 1 but for rounding.
      double weight =
          Math.abs(weights[i] - 1) <= Constraints.SLACK ? Math.min(1, weights[i]) : weights[i];
      copy[i] = Math.abs(share("the current weight of " + labels.get(i), weight));
      sum += copy[i];
    }
    if (sum > 1 + Constraints.SLACK) {
      throw new InvalidInputException(
          "the current weights must sum to at most 1, but sum to " + Feasibility.text(sum));
    }
    return copy;
  }

  static void requireOneForEachWeight(String name, int size, int dimension) {
    if (size != dimension) {
      throw new InvalidInputException(
          "%s has %s entries, but there are %s weights".formatted(name, size, dimension));
    }
  }
}

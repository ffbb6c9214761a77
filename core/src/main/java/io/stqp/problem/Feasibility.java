package io.stqp.problem;

import io.stqp.problem.Constraints.Group;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.jspecify.annotations.Nullable;

/**
 * Finds a point of the simplex that meets the limits, or names those that contradict each other.
 */
final class Feasibility {
  private static final double ROUNDING = 1e-12;

  private final Constraints constraints;
  private final List<String> labels;

  Feasibility(Constraints constraints, List<String> labels) {
    this.constraints = constraints;
    this.labels = labels;
  }

  /** Returns a point with few weights off their limits, and throws if there is none. */
  double[] point() {
    refuseWeightLimits();
    List<Group> conflict = new ArrayList<>(constraints.groups());
    double[] point = find(conflict, true);
    if (point != null) {
      return point;
    }
    // Dropping every group that the conflict survives leaves an irreducible one.
    for (int i = conflict.size() - 1; i >= 0; i--) {
      Group dropped = conflict.remove(i);
      if (find(conflict, true) != null) {
        conflict.add(i, dropped);
      }
    }
    throw new InvalidInputException(
        "no weights that sum to 1 meet "
            + conflict.stream().map(Feasibility::describe).collect(Collectors.joining(" and "))
            + (find(conflict, false) != null ? " together with min-weight and max-weight" : ""));
  }

  private void refuseWeightLimits() {
    int n = constraints.dimension();
    double floors = 0;
    double caps = 0;
    for (int i = 0; i < n; i++) {
      double floor = constraints.minWeight(i);
      double cap = constraints.maxWeight(i);
      if (floor > cap) {
        throw new InvalidInputException(
            "min-weight %s of %s is above its max-weight %s"
                .formatted(text(floor), labels.get(i), text(cap)));
      }
      floors += floor;
      caps += cap;
    }
    if (caps < 1 - ROUNDING) {
      throw new InvalidInputException(
          "max-weight lets the %s weights sum to at most %s, but they must sum to 1; a common cap must be at least 1/%s"
              .formatted(n, text(caps), n));
    }
    if (floors > 1 + ROUNDING) {
      throw new InvalidInputException(
          "min-weight makes the %s weights sum to at least %s, but they must sum to 1; a common floor must be at most 1/%s"
              .formatted(n, text(floors), n));
    }
  }

  /** Solves a linear program with one variable for all weights that are in the same groups. */
  private double @Nullable [] find(List<Group> groups, boolean withWeightLimits) {
    BitSet[] memberships = new BitSet[constraints.dimension()];
    for (int i = 0; i < memberships.length; i++) {
      memberships[i] = new BitSet();
    }
    for (int g = 0; g < groups.size(); g++) {
      for (int member : groups.get(g).members()) {
        memberships[member].set(g);
      }
    }
    Map<BitSet, double[]> ranges = new LinkedHashMap<>();
    for (int i = 0; i < memberships.length; i++) {
      double[] range = ranges.computeIfAbsent(memberships[i], key -> new double[2]);
      range[0] += withWeightLimits ? constraints.minWeight(i) : 0;
      range[1] += withWeightLimits ? constraints.maxWeight(i) : 1;
    }
    double[] totals = groups.isEmpty() ? new double[] {1} : totals(groups, ranges);
    if (totals == null) {
      return null;
    }
    Map<BitSet, Double> left = new HashMap<>();
    ranges.forEach((key, range) -> left.put(key, totals[left.size()] - range[0]));
    double[] x = new double[memberships.length];
    for (int i = 0; i < x.length; i++) {
      double room = constraints.maxWeight(i) - constraints.minWeight(i);
      double extra = Math.max(0, Math.min(room, left.getOrDefault(memberships[i], 0.0)));
      left.merge(memberships[i], -extra, Double::sum);
      x[i] = extra == room ? constraints.maxWeight(i) : constraints.minWeight(i) + extra;
    }
    return x;
  }

  private static double @Nullable [] totals(List<Group> groups, Map<BitSet, double[]> ranges) {
    List<BitSet> classes = List.copyOf(ranges.keySet());
    List<LinearConstraint> rows = new ArrayList<>();
    ranges.forEach(
        (key, range) ->
            bound(
                rows,
                classes.stream().mapToDouble(c -> c.equals(key) ? 1 : 0).toArray(),
                range[0],
                range[1]));
    for (int g = 0; g < groups.size(); g++) {
      int index = g;
      double[] row = classes.stream().mapToDouble(c -> c.get(index) ? 1 : 0).toArray();
      bound(rows, row, groups.get(g).min(), groups.get(g).max());
    }
    bound(rows, classes.stream().mapToDouble(c -> 1).toArray(), 1, 1);
    try {
      return new SimplexSolver(1e-11, 10, 1e-13)
          .optimize(
              new LinearObjectiveFunction(new double[classes.size()], 0),
              new LinearConstraintSet(rows),
              new NonNegativeConstraint(true),
              PivotSelectionRule.BLAND)
          .getPoint();
    } catch (NoFeasibleSolutionException e) {
      return null;
    }
  }

  private static void bound(List<LinearConstraint> rows, double[] row, double min, double max) {
    if (min > 0) {
      rows.add(new LinearConstraint(row, Relationship.GEQ, min));
    }
    rows.add(new LinearConstraint(row, Relationship.LEQ, max));
  }

  private static String describe(Group group) {
    return "group '%s' (min %s, max %s)"
        .formatted(group.name(), text(group.min()), text(group.max()));
  }

  private static String text(double value) {
    return new BigDecimal(value, new MathContext(10)).stripTrailingZeros().toPlainString();
  }
}

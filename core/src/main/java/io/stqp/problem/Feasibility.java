package io.stqp.problem;

import static java.util.Comparator.comparing;

import io.stqp.problem.Constraints.Group;
import io.stqp.problem.DualSimplex.Conflict;
import io.stqp.problem.DualSimplex.Outcome;
import io.stqp.problem.DualSimplex.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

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
    List<Group> groups = constraints.groups();
    Outcome outcome = new LimitSystem(constraints, groups).solve();
    if (outcome instanceof Point point) {
      return point.x();
    }
    List<Group> conflict = irreducible(involved(groups, (Conflict) outcome));
    conflict = conflict.size() > 2 ? pairWithOneOf(conflict).orElse(conflict) : conflict;
    boolean needsWeightLimits =
        new LimitSystem(Constraints.none(labels.size()), conflict).solve() instanceof Point;
    throw new InvalidInputException(
        "no weights that sum to 1 meet "
            + conflict.stream().map(Feasibility::describe).collect(Collectors.joining(" and "))
            + (needsWeightLimits ? " together with min-weight and max-weight" : ""));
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

  /** Drops every group without which the rest still conflict. */
  private List<Group> irreducible(List<Group> conflict) {
    List<Group> kept = new ArrayList<>(conflict);
    for (int i = kept.size() - 1; i >= 0; i--) {
      Group dropped = kept.remove(i);
      if (!conflicts(kept)) {
        kept.add(i, dropped);
      }
    }
    return kept;
  }

  /** An irreducible conflict can still be long where one wrong limit contradicts a single other. */
  private Optional<List<Group>> pairWithOneOf(List<Group> conflict) {
    List<Group> groups = constraints.groups();
    return conflict.stream()
        .flatMap(one -> groups.stream().map(other -> List.of(one, other)))
        .filter(this::conflicts)
        .findFirst()
        .map(pair -> irreducible(pair.stream().sorted(comparing(groups::indexOf)).toList()));
  }

  private boolean conflicts(List<Group> groups) {
    return new LimitSystem(constraints, groups).solve() instanceof Conflict;
  }

  private static List<Group> involved(List<Group> groups, Conflict conflict) {
    return Arrays.stream(conflict.rows())
        .filter(r -> r < groups.size())
        .mapToObj(groups::get)
        .toList();
  }

  private static String describe(Group group) {
    return "group '%s' (min %s, max %s)"
        .formatted(group.name(), text(group.min()), text(group.max()));
  }

  private static String text(double value) {
    return new BigDecimal(value, new MathContext(13)).stripTrailingZeros().toPlainString();
  }
}

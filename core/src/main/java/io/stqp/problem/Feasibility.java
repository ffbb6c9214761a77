package io.stqp.problem;

import static java.util.Comparator.comparing;

import io.stqp.problem.DualSimplex.Conflict;
import io.stqp.problem.DualSimplex.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/**
 * Finds a point of the simplex that meets the limits, or names those that contradict each other.
 */
final class Feasibility {
  static final double ROUNDING = 1e-12;

  private final Constraints constraints;
  private final List<String> labels;
  private final BooleanSupplier stopped;

  Feasibility(Constraints constraints, List<String> labels, BooleanSupplier stopped) {
    this.stopped = stopped;
    this.constraints = constraints;
    this.labels = labels;
  }

  /** Returns a point with few weights off their limits, if there is one. */
  Optional<double[]> point() {
    return weightConflict().isEmpty()
            && new LimitSystem(constraints, constraints.normalisedRows()).solve(stopped)
                instanceof Point point
        ? Optional.of(point.x())
        : Optional.empty();
  }

  /** Returns such a point, and throws if there is none. */
  double[] requirePoint() {
    return point().orElseThrow(() -> new InvalidInputException(conflict().orElseThrow()));
  }

  /** Returns a message that names limits that contradict each other, if some do. */
  Optional<String> conflict() {
    return weightConflict().or(this::rowConflict);
  }

  private Optional<String> rowConflict() {
    List<LinearRow> rows = constraints.normalisedRows();
    if (!(new LimitSystem(constraints, rows).solve(stopped) instanceof Conflict found)) {
      return Optional.empty();
    }
    List<LinearRow> conflict = irreducible(involved(rows, found));
    conflict = conflict.size() > 2 ? pairWithOneOf(conflict).orElse(conflict) : conflict;
    boolean needsWeightLimits =
        new LimitSystem(Constraints.none(labels.size()), conflict).solve(stopped) instanceof Point;
    return Optional.of(
        "no weights that sum to 1 meet "
            + conflict.stream().map(this::describe).collect(Collectors.joining(" and "))
            + (needsWeightLimits ? " together with min-weight and max-weight" : ""));
  }

  private Optional<String> weightConflict() {
    int n = constraints.dimension();
    double floors = 0;
    double caps = 0;
    for (int i = 0; i < n; i++) {
      double floor = constraints.minWeight(i);
      double cap = constraints.maxWeight(i);
      if (floor > cap) {
        return Optional.of(
            "min-weight %s of %s is above its max-weight %s"
                .formatted(text(floor), labels.get(i), text(cap)));
      }
      floors += floor;
      caps += cap;
    }
    if (caps < 1 - ROUNDING) {
      return Optional.of(
          "max-weight lets the %s weights sum to at most %s, but they must sum to 1; a common cap must be at least 1/%s"
              .formatted(n, text(caps), n));
    }
    if (floors > 1 + ROUNDING) {
      return Optional.of(
          "min-weight makes the %s weights sum to at least %s, but they must sum to 1; a common floor must be at most 1/%s"
              .formatted(n, text(floors), n));
    }
    return Optional.empty();
  }

  /** Drops every row without which the rest still conflict. */
  private List<LinearRow> irreducible(List<LinearRow> conflict) {
    List<LinearRow> kept = new ArrayList<>(conflict);
    for (int i = kept.size() - 1; i >= 0; i--) {
      LinearRow dropped = kept.remove(i);
      if (!conflicts(kept)) {
        kept.add(i, dropped);
      }
    }
    return kept;
  }

  /** An irreducible conflict can still be long where one wrong limit contradicts a single other. */
  private Optional<List<LinearRow>> pairWithOneOf(List<LinearRow> conflict) {
    List<LinearRow> rows = constraints.normalisedRows();
    return conflict.stream()
        .flatMap(one -> rows.stream().map(other -> List.of(one, other)))
        .filter(this::conflicts)
        .findFirst()
        .map(pair -> irreducible(pair.stream().sorted(comparing(rows::indexOf)).toList()));
  }

  private boolean conflicts(List<LinearRow> rows) {
    return new LimitSystem(constraints, rows).solve(stopped) instanceof Conflict;
  }

  private static List<LinearRow> involved(List<LinearRow> rows, Conflict conflict) {
    return Arrays.stream(conflict.rows()).filter(r -> r < rows.size()).mapToObj(rows::get).toList();
  }

  /** Words a normalised row as the user gave it. */
  private String describe(LinearRow row) {
    int linear = constraints.normalisedRows().indexOf(row) - constraints.groups().size();
    LinearRow given = linear < 0 ? row : constraints.linearRows().get(linear);
    List<String> sides = new ArrayList<>();
    if (given.min() > Double.NEGATIVE_INFINITY) {
      sides.add("min " + text(given.min()));
    }
    if (given.max() < Double.POSITIVE_INFINITY) {
      sides.add("max " + text(given.max()));
    }
    return "%s '%s' (%s)"
        .formatted(linear < 0 ? "group" : "linear limit", given.name(), String.join(", ", sides));
  }

  static String text(double value) {
    if (Double.isInfinite(value)) {
      return Double.toString(value);
    }
    return new BigDecimal(value, new MathContext(13)).stripTrailingZeros().toPlainString();
  }
}

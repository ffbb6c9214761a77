package io.stqp.format.internal.matrix;

import io.stqp.format.internal.matrix.QuadraticProgram.ProgramRow;
import io.stqp.format.internal.matrix.QuadraticProgram.Variable;
import io.stqp.format.internal.text.Source;
import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Finds the simplex among a program's rows, and states the other rows and the bounds as limits. */
final class ProgramLimits {
  private final Source source;
  private final QuadraticProgram program;
  private final Map<Variable, Integer> positions = new LinkedHashMap<>();
  private final Set<Variable> usedSlacks = new HashSet<>();
  private final Map<Variable, Interval> bounds = new HashMap<>();
  private final Map<Group, Interval> groups = new LinkedHashMap<>();
  private final Map<Linear, Interval> linearRows = new LinkedHashMap<>();
  private final Switches switches;

  private record Group(String name, List<Integer> members) {}

  private record Linear(String name, List<Double> coefficients) {}

  ProgramLimits(Source source, QuadraticProgram program) {
    this.source = source;
    this.program = program;
    Set<Variable> widest = Set.of();
    for (ProgramRow row : program.rows()) {
      Set<Variable> summed = summedToOne(row);
      widest = summed.size() > widest.size() ? summed : widest;
    }
    if (widest.isEmpty()) {
      throw QuadraticProgram.notStandard(source, 0, "no constraint makes all variables sum to 1");
    }
    for (Variable variable : program.variables()) {
      if (widest.contains(variable)) {
        positions.put(variable, positions.size());
        double floor = variable.semiContinuous ? Math.min(0, variable.lower) : variable.lower;
        bounds.put(variable, new Interval(floor, variable.upper));
      }
    }
    switches = new Switches(source, program, positions.keySet());
  }

  /** Returns the variables that sum to 1, in the file's order. */
  List<Variable> weights() {
    return List.copyOf(positions.keySet());
  }

  /** Fixed variables with another coefficient belong to the right side. */
  private static Set<Variable> summedToOne(ProgramRow row) {
    double share =
        row.terms.entrySet().stream()
            .min(Comparator.comparing(term -> term.getKey().isFixed()))
            .map(Map.Entry::getValue)
            .orElse(Double.NaN);
    double total = row.lower;
    Set<Variable> summed = new HashSet<>();
    for (Map.Entry<Variable, Double> term : row.terms.entrySet()) {
      if (term.getValue() == share) {
        summed.add(term.getKey());
      } else if (term.getKey().isFixed()) {
        total -= term.getValue() * term.getKey().lower;
      } else {
        return Set.of();
      }
    }
    boolean counts = summed.stream().allMatch(variable -> variable.integer);
    return row.lower == row.upper && total == share && !counts ? summed : Set.of();
  }

  /**
   * Returns the limits. Ask once.
   *
   * @param limitName gives the name of a row's limit, if the file has one apart from the row's own
   */
  Constraints constraints(List<String> labels, Function<String, Optional<String>> limitName) {
    for (ProgramRow row : program.rows()) {
      if (!row.hasIntegers()) {
        sort(row, limitName.apply(row.name));
      }
    }
    Constraints.Builder limits = Constraints.builder(labels);
    positions.forEach((weight, index) -> limitWeight(weight, index, limits));
    try {
      groups.forEach(
          (group, range) ->
              limits.group(
                  group.name(),
                  group.members(),
                  Math.max(0, range.min()),
                  Math.min(1, range.max())));
      linearRows.forEach(
          (row, range) ->
              limits.linear(
                  row.name(),
                  row.coefficients().stream().mapToDouble(a -> a).toArray(),
                  range.min(),
                  range.max()));
      return limits.maxHoldings(switches.maxHoldings()).build();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(source.name() + ": " + e.getMessage(), e);
    }
  }

  /** Files a row as the simplest limit that it is: none, a bound, a group or a linear limit. */
  private void sort(ProgramRow row, Optional<String> name) {
    List<Variable> members = row.terms.keySet().stream().filter(positions::containsKey).toList();
    List<Double> sizes = members.stream().map(row.terms::get).distinct().toList();
    if (sizes.size() > 1) {
      List<Double> coefficients =
          weights().stream().map(weight -> row.terms.getOrDefault(weight, 0.0)).toList();
      linearRows.merge(new Linear(name.orElse(row.name), coefficients), range(row), Interval::and);
      return;
    }
    Interval total = range(row).over(sizes.isEmpty() ? 1 : sizes.get(0));
    if (members.isEmpty() || members.size() == positions.size()) {
      requireMet(total.contains(members.isEmpty() ? 0 : 1), row.line, "the row", row.name);
    } else if (members.size() == 1 && name.isEmpty()) {
      bounds.merge(members.get(0), total, Interval::and);
    } else if (total.min() > 0 || total.max() < 1) {
      requireMet(total.min() <= 1 && total.max() >= 0, row.line, "the row", row.name);
      List<Integer> indices = members.stream().map(positions::get).toList();
      groups.merge(new Group(name.orElse(row.name), indices), total, Interval::and);
    }
  }

  private void limitWeight(Variable weight, int index, Constraints.Builder limits) {
    Interval range = Objects.requireNonNull(bounds.get(weight));
    if (range.min() < 0) {
      throw QuadraticProgram.notStandard(source, 0, Source.quote(weight.name) + " may be negative");
    }
    requireMet(range.min() <= 1 && range.max() >= 0, 0, "the bounds of", weight.name);
    Interval held = switches.whenHeld(weight);
    double buyIn = Math.max(held.min(), weight.semiContinuous ? weight.lower : 0);
    boolean canBeHeld = buyIn <= 1 && held.max() > 0;
    limits
        .minWeight(index, range.min())
        .maxWeight(index, canBeHeld ? Math.min(range.max(), held.max()) : 0)
        .buyIn(index, canBeHeld ? buyIn : 0);
  }

  /**
   * Returns the range that a row allows for the terms of its weights. Another variable may be
   * fixed, or be this row's slack, as Gurobi and CPLEX write a range.
   */
  private Interval range(ProgramRow row) {
    double min = row.lower;
    double max = row.upper;
    for (Map.Entry<Variable, Double> term : row.terms.entrySet()) {
      Variable variable = term.getKey();
      double coefficient = term.getValue();
      if (positions.containsKey(variable)) {
        continue;
      }
      if (!variable.isFixed() && !usedSlacks.add(variable)) {
        throw QuadraticProgram.notStandard(
            source,
            row.line,
            "the row %s shares %s with another; a variable outside the sum can be one row's slack only"
                .formatted(Source.quote(row.name), Source.quote(variable.name)));
      }
      min -= coefficient * (coefficient > 0 ? variable.upper : variable.lower);
      max -= coefficient * (coefficient > 0 ? variable.lower : variable.upper);
    }
    return new Interval(min, max);
  }

  private void requireMet(boolean met, int line, String kind, String name) {
    if (!met) {
      String cause = "no weights that sum to 1 meet " + kind + " " + Source.quote(name);
      throw line == 0 ? source.fault(cause) : source.fault(line, cause);
    }
  }
}

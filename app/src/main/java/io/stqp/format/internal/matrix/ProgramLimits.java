package io.stqp.format.internal.matrix;

import io.stqp.format.internal.matrix.QuadraticProgram.LinearRow;
import io.stqp.format.internal.matrix.QuadraticProgram.Variable;
import io.stqp.format.internal.text.Source;
import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import java.util.Comparator;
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

  private record Range(double min, double max) {
    Range and(Range other) {
      double floor = Math.max(min, other.min);
      double cap = Math.min(max, other.max);
      return new Range(floor, cap);
    }
  }

  private record Group(String name, List<Integer> members) {}

  ProgramLimits(Source source, QuadraticProgram program) {
    this.source = source;
    this.program = program;
    Set<Variable> widest = Set.of();
    for (LinearRow row : program.rows()) {
      Set<Variable> summed = summedToOne(row);
      widest = summed.size() > widest.size() ? summed : widest;
    }
    if (widest.isEmpty()) {
      throw QuadraticProgram.notStandard(source, 0, "no constraint makes all variables sum to 1");
    }
    for (Variable variable : program.variables()) {
      if (widest.contains(variable)) {
        positions.put(variable, positions.size());
      }
    }
  }

  /** Returns the variables that sum to 1, in the file's order. */
  List<Variable> weights() {
    return List.copyOf(positions.keySet());
  }

  /** Fixed variables with another coefficient belong to the right side. */
  private static Set<Variable> summedToOne(LinearRow row) {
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
    return row.lower == row.upper && total == share ? summed : Set.of();
  }

  Constraints constraints(List<String> labels, Function<String, Optional<String>> groupName) {
    List<Variable> weights = weights();
    Range[] bounds = weights.stream().map(w -> new Range(w.lower, w.upper)).toArray(Range[]::new);
    Map<Group, Range> groups = new LinkedHashMap<>();
    for (LinearRow row : program.rows()) {
      List<Integer> members =
          row.terms.keySet().stream().map(positions::get).filter(Objects::nonNull).toList();
      Range range = range(row);
      Optional<String> name = groupName.apply(row.name);
      if (members.isEmpty() || members.size() == weights.size()) {
        double sum = members.isEmpty() ? 0 : 1;
        requireMet(range.min() <= sum && sum <= range.max(), row.line, "the row", row.name);
      } else if (members.size() == 1 && name.isEmpty()) {
        bounds[members.get(0)] = bounds[members.get(0)].and(range);
      } else if (range.min() > 0 || range.max() < 1) {
        requireMet(range.min() <= 1 && range.max() >= 0, row.line, "the row", row.name);
        groups.merge(new Group(name.orElse(row.name), members), range, Range::and);
      }
    }
    Constraints.Builder limits = Constraints.builder(labels);
    for (int i = 0; i < bounds.length; i++) {
      String name = weights.get(i).name;
      if (bounds[i].min() < 0) {
        throw QuadraticProgram.notStandard(source, 0, Source.quote(name) + " may be negative");
      }
      requireMet(bounds[i].min() <= 1 && bounds[i].max() >= 0, 0, "the bounds of", name);
      limits.minWeight(i, bounds[i].min()).maxWeight(i, Math.min(1, bounds[i].max()));
    }
    try {
      groups.forEach(
          (group, range) ->
              limits.group(
                  group.name(),
                  group.members(),
                  Math.max(0, range.min()),
                  Math.min(1, range.max())));
      return limits.build();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(source.name() + ": " + e.getMessage(), e);
    }
  }

  /**
   * Returns the range that a row allows for the total of its weights. Another variable may be
   * fixed, or be this row's slack, as Gurobi and CPLEX write a range.
   */
  private Range range(LinearRow row) {
    double share = 0;
    double min = row.lower;
    double max = row.upper;
    for (Map.Entry<Variable, Double> term : row.terms.entrySet()) {
      Variable variable = term.getKey();
      double coefficient = term.getValue();
      boolean weight = positions.containsKey(variable);
      if (weight
          ? share != 0 && share != coefficient
          : !variable.isFixed() && !usedSlacks.add(variable)) {
        throw QuadraticProgram.notStandard(
            source,
            row.line,
            "the row "
                + Source.quote(row.name)
                + (weight ? " has unequal coefficients" : " shares " + Source.quote(variable.name))
                + "; a row can limit only the total of some weights");
      }
      if (weight) {
        share = coefficient;
      } else {
        min -= coefficient * (coefficient > 0 ? variable.upper : variable.lower);
        max -= coefficient * (coefficient > 0 ? variable.lower : variable.upper);
      }
    }
    share = share == 0 ? 1 : share;
    return share > 0 ? new Range(min / share, max / share) : new Range(max / share, min / share);
  }

  private void requireMet(boolean met, int line, String kind, String name) {
    if (!met) {
      String cause = "no weights that sum to 1 meet " + kind + " " + Source.quote(name);
      throw line == 0 ? source.fault(cause) : source.fault(line, cause);
    }
  }
}

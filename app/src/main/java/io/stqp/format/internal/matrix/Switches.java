package io.stqp.format.internal.matrix;

import io.stqp.format.internal.matrix.QuadraticProgram.ProgramRow;
import io.stqp.format.internal.matrix.QuadraticProgram.Variable;
import io.stqp.format.internal.text.Source;
import io.stqp.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads a program's binary variables as switches of its weights. The rows x ≤ cap·z and x ≥ size·z
 * give a cap and a buy-in, and a limit on the sum of all z gives max-holdings. Any other use of an
 * integer variable is refused.
 */
final class Switches {
  /** A right side such as 0.3 for coefficients of 0.1 is meant to be whole. */
  private static final double ROUNDING = 1e-9;

  private final Source source;
  private final Set<Variable> weights;
  private final Map<Variable, Link> byWeight = new LinkedHashMap<>();
  private final Map<Variable, Link> bySwitch = new LinkedHashMap<>();
  private int maxHoldings;
  private double fewestHoldings;

  /** What the rows allow a weight while its switch is off, and while it is on. */
  private static final class Link {
    Interval off = new Interval(0, 1);
    Interval on = new Interval(0, 1);
  }

  Switches(Source source, QuadraticProgram program, Set<Variable> weights) {
    this.source = source;
    this.weights = weights;
    this.maxHoldings = weights.size();
    program.variables().forEach(this::requireKnownKind);
    List<ProgramRow> counts = new ArrayList<>();
    for (ProgramRow row : program.rows()) {
      if (row.terms.keySet().stream().noneMatch(weights::contains) && row.hasIntegers()) {
        counts.add(row);
      } else if (row.hasIntegers()) {
        link(row);
      }
    }
    byWeight.forEach(this::requireSwitchedOff);
    counts.forEach(this::count);
  }

  /** Returns the values that a weight's switch allows apart from 0. */
  Interval whenHeld(Variable weight) {
    Link link = byWeight.get(weight);
    return link == null ? new Interval(0, 1) : link.on;
  }

  int maxHoldings() {
    return maxHoldings;
  }

  private void requireKnownKind(Variable variable) {
    String name = Source.quote(variable.name);
    boolean weight = weights.contains(variable);
    if (variable.integer && (weight || variable.lower != 0 || variable.upper != 1)) {
      throw refusal(
          0, "it has integer variables, and " + name + " is no binary switch of a weight");
    }
    if (variable.semiContinuous && !weight) {
      throw refusal(0, name + " is semi-continuous, but not among the variables that sum to 1");
    }
  }

  private void link(ProgramRow row) {
    if (row.terms.size() != 2) {
      throw refusal(row, "must tie one binary variable to one weight");
    }
    Map.Entry<Variable, Double> weight = term(row, false);
    Map.Entry<Variable, Double> binary = term(row, true);
    Link link = byWeight.get(weight.getKey());
    if (link == null && !bySwitch.containsKey(binary.getKey())) {
      link = new Link();
      byWeight.put(weight.getKey(), link);
      bySwitch.put(binary.getKey(), link);
    } else if (link == null || !link.equals(bySwitch.get(binary.getKey()))) {
      throw refusal(row, "gives a weight a second binary variable, or that a second weight");
    }
    double shift = binary.getValue();
    link.off = link.off.and(new Interval(row.lower, row.upper).over(weight.getValue()));
    link.on =
        link.on.and(new Interval(row.lower - shift, row.upper - shift).over(weight.getValue()));
  }

  private static Map.Entry<Variable, Double> term(ProgramRow row, boolean integer) {
    return row.terms.entrySet().stream()
        .filter(term -> term.getKey().integer == integer)
        .findFirst()
        .orElseThrow();
  }

  private void requireSwitchedOff(Variable weight, Link link) {
    if (link.off.min() != 0 || link.off.max() != 0) {
      String name = Source.quote(weight.name);
      throw refusal(0, "the binary variable of " + name + " must make that weight 0 when it is 0");
    }
  }

  private void count(ProgramRow row) {
    if (!row.terms.keySet().equals(bySwitch.keySet())
        || bySwitch.size() < weights.size()
        || row.terms.values().stream().distinct().count() > 1) {
      throw refusal(row, "must add up one binary variable for each weight, to limit the holdings");
    }
    Interval range = new Interval(row.lower, row.upper).over(term(row, true).getValue());
    maxHoldings = (int) Math.min(maxHoldings, Math.floor(range.max() + ROUNDING));
    // A switch that may be on beside a weight of 0 makes up any number that is missing.
    boolean spare = bySwitch.values().stream().allMatch(link -> link.on.contains(0));
    fewestHoldings = Math.max(fewestHoldings, range.min() - ROUNDING);
    if (fewestHoldings > (spare ? maxHoldings : 0)) {
      throw refusal(row, "asks for a least number of holdings");
    }
  }

  private InvalidInputException refusal(ProgramRow row, String reason) {
    return refusal(row.line, "the row " + Source.quote(row.name) + " " + reason);
  }

  private InvalidInputException refusal(int line, String reason) {
    return QuadraticProgram.notStandard(source, line, reason);
  }
}

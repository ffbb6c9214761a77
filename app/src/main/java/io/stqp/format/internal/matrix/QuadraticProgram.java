package io.stqp.format.internal.matrix;

import io.stqp.format.internal.Heap;
import io.stqp.format.internal.text.Source;
import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A program as MPS and LP files state it: the objective k + c'x + x'Px, linear rows and bounds. If
 * a row makes the weights sum to 1, the objective equals x'Qx with Q = kE + ½(ce' + ec') + P.
 */
final class QuadraticProgram {
  /** Solvers write this and more for infinity. */
  private static final double INFINITE = 1e20;

  /** Beyond this many, and ten for each possible coefficient, terms can only repeat each other. */
  private static final int SPARE_TERMS = 2_000_000;

  private final Source source;
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final List<ProgramRow> rows = new ArrayList<>();
  private long termsRead;
  double constant;
  boolean maximises;

  static final class Variable {
    final String name;
    final int index;
    double cost;
    double lower;
    double upper = Double.POSITIVE_INFINITY;
    boolean integer;

    /** Whether it may be 0 as well as within its bounds. */
    boolean semiContinuous;

    /** Its row of P up to the diagonal, or nothing if that is zero. */
    double[] products = {};

    Variable(String name, int index) {
      this.name = name;
      this.index = index;
    }

    boolean isFixed() {
      return lower == upper && !semiContinuous;
    }
  }

  static final class ProgramRow {
    final String name;
    final int line;
    final Map<Variable, Double> terms = new LinkedHashMap<>();
    boolean namesVariables;
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;

    ProgramRow(String name, int line) {
      this.name = name;
      this.line = line;
    }

    boolean hasIntegers() {
      return terms.keySet().stream().anyMatch(variable -> variable.integer);
    }

    void add(Variable variable, double coefficient) {
      namesVariables = true;
      if (coefficient != 0) {
        terms.merge(variable, coefficient, (a, b) -> a + b == 0 ? null : a + b);
      }
    }
  }

  QuadraticProgram(Source source) {
    this.source = source;
  }

  static double bound(double value) {
    return Math.abs(value) >= INFINITE ? value * Double.POSITIVE_INFINITY : value;
  }

  static InvalidInputException notStandard(Source source, int line, String reason) {
    String cause = "this is not a standard quadratic program: " + reason;
    return line == 0 ? source.fault(cause) : source.fault(line, cause);
  }

  /** Returns the variable of this name, which is new if the file has not named it before. */
  Variable variable(String name) {
    Variable variable = variables.get(name);
    if (variable == null) {
      variable = new Variable(name, variables.size());
      variables.put(name, variable);
      if (variables.size() % 1000 == 0) {
        // Up to half of the matrix is there already.
        Heap.require(
            4.0 * variables.size() * variables.size(),
            source.name() + ": a program of " + variables.size() + " variables");
      }
    }
    return variable;
  }

  /** Counts one term or line of the file, and refuses far more than the program can have. */
  void countTerm(int line) {
    double n = variables.size();
    if ((double) ++termsRead > SPARE_TERMS + 10 * n * (n + rows.size())) {
      throw source.fault(
          line,
          "there are over " + SPARE_TERMS + " terms more than the variables can have; add them up");
    }
  }

  @Nullable Variable find(String name) {
    return variables.get(name);
  }

  List<Variable> variables() {
    return List.copyOf(variables.values());
  }

  List<ProgramRow> rows() {
    return rows;
  }

  ProgramRow addRow(String name, int line) {
    ProgramRow row = new ProgramRow(name, line);
    rows.add(row);
    return row;
  }

  /** Adds a multiple of the product of two variables to the objective. */
  void addProduct(Variable a, Variable b, double coefficient) {
    Variable later = a.index > b.index ? a : b;
    if (later.products.length == 0) {
      later.products = new double[later.index + 1];
    }
    later.products[Math.min(a.index, b.index)] +=
        a.index == b.index ? coefficient : coefficient / 2;
  }

  /**
   * Returns Q and the limits.
   *
   * @param label gives a weight's label by its name
   * @param group gives the name of a row's limit, if the file has one apart from the row's own
   */
  RawMatrix fold(UnaryOperator<String> label, Function<String, Optional<String>> group) {
    // A whole number that is fixed is a constant like any other.
    variables.values().forEach(v -> v.integer &= !v.isFixed() || v.lower != Math.rint(v.lower));
    ProgramLimits limits = new ProgramLimits(source, this);
    List<Variable> weights = limits.weights();
    foldOthers(new HashSet<>(weights));
    List<String> names = weights.stream().map(weight -> weight.name).toList();
    List<String> labels = names.stream().map(label).toList();
    labels = new HashSet<>(labels).size() == labels.size() ? labels : names;
    Constraints constraints = limits.constraints(labels, group);
    if (maximises) {
      source.warn("the file maximises; its negative is minimised, so values have the other sign");
    }
    return new RawMatrix(
        matrix(weights), labels, false, constraints.isEmpty() ? null : constraints);
  }

  /** Outside the sum, the objective can hold only a fixed variable, as Gurobi writes a constant. */
  private void foldOthers(Set<Variable> weights) {
    for (Variable other : variables.values()) {
      if (weights.contains(other)) {
        continue;
      }
      boolean quadratic =
          Arrays.stream(other.products).limit(other.index + 1L).anyMatch(entry -> entry != 0)
              || variables.values().stream()
                  .anyMatch(
                      v ->
                          v.index > other.index
                              && v.products.length > 0
                              && v.products[other.index] != 0);
      if (quadratic || (other.cost != 0 && !other.isFixed()) || other.lower > other.upper) {
        throw notStandard(
            source, 0, "the variables that sum to 1 do not include " + Source.quote(other.name));
      }
      constant += other.cost == 0 ? 0 : other.cost * other.lower;
    }
  }

  /** Each row of P is let go as its row of Q is made, so that memory does not double. */
  private double[][] matrix(List<Variable> weights) {
    int n = weights.size();
    long held = weights.stream().mapToLong(weight -> weight.products.length).sum();
    Heap.require(
        8.0 * ((double) n * n - (double) held), source.name() + ": a " + n + " x " + n + " matrix");
    double[][] q = new double[n][];
    for (int i = 0; i < n; i++) {
      Variable a = weights.get(i);
      q[i] = new double[n];
      for (int j = 0; j <= i; j++) {
        Variable b = weights.get(j);
        double product = a.products.length == 0 ? 0 : a.products[b.index];
        q[i][j] = (maximises ? -1 : 1) * (constant + ((a.cost + b.cost) / 2 + product));
        q[j][i] = q[i][j];
      }
      a.products = new double[0];
    }
    return q;
  }
}

package io.stqp.format.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * Evaluates the text of a CPLEX LP file at a point. It follows the format's grammar, and shares no
 * code with the writer.
 */
final class LpFile {
  private static final Set<String> ENDS = Set.of("]", "=", "<=", ">=", "Subject");

  private final Deque<String> tokens;
  private final double[] x;
  final double objective;
  boolean feasible = true;

  LpFile(String text, double[] x) {
    this.x = x;
    this.tokens =
        new ArrayDeque<>(Arrays.asList(text.replaceAll("\\\\.*", "").strip().split("\\s+")));
    expect("Minimize", "obj:");
    objective = sum();
    expect("Subject", "To");
    while (!accept("Bounds")) {
      tokens.pop();
      compare(sum(), tokens.pop(), number());
    }
    while (!accept("End")) {
      double low = number();
      expect("<=");
      double value = variable();
      compare(low, "<=", value);
      compare(value, tokens.pop(), number());
    }
  }

  private double sum() {
    double sum = 0;
    while (!ENDS.contains(tokens.peek())) {
      double sign = accept("-") ? -1 : 1;
      accept("+");
      sum += sign * term();
    }
    return sum;
  }

  private double term() {
    if (accept("[")) {
      double bracket = sum();
      expect("]", "/");
      return bracket / number();
    }
    double coefficient = tokens.element().startsWith("x") ? 1 : number();
    double value = variable();
    return coefficient * value * (accept("^2") ? value : accept("*") ? variable() : 1);
  }

  private void compare(double left, String relation, double right) {
    feasible &= relation.equals(">=") || left <= right + 1e-9;
    feasible &= relation.equals("<=") || left >= right - 1e-9;
  }

  private double variable() {
    return x[Integer.parseInt(tokens.pop().substring(1)) - 1];
  }

  private double number() {
    return Double.parseDouble(tokens.pop());
  }

  private boolean accept(String token) {
    return token.equals(tokens.peek()) && tokens.remove(token);
  }

  private void expect(String... expected) {
    for (String token : List.of(expected)) {
      if (!accept(token)) {
        throw new AssertionError("expected " + token + " but found " + tokens.peek());
      }
    }
  }
}

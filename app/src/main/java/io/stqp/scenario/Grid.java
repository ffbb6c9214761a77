package io.stqp.scenario;

import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.internal.Scalars;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The values that one number runs through. */
public record Grid(List<Double> values) {
  /** The most points in a grid, and in all the grids of a scenario combined. */
  public static final int MOST_POINTS = 100_000;

  /** Copies the values, of which there must be 1 to {@link #MOST_POINTS}. */
  public Grid {
    if (values.isEmpty()) {
      throw new InvalidInputException("the list is empty");
    }
    if (values.size() > MOST_POINTS) {
      throw tooLarge();
    }
    values = List.copyOf(values);
  }

  /** Returns a grid of these values. */
  public static Grid of(double... values) {
    List<Double> list = new ArrayList<>();
    for (double value : values) {
      list.add(value);
    }
    return new Grid(list);
  }

  /**
   * Returns from, from + step, and so on, as far as {@code to}. The steps are added in decimal
   * arithmetic, so 0.55 + 15 × 0.01 is the 0.7 that one would type.
   */
  public static Grid range(double from, double to, double step) {
    BigDecimal first = BigDecimal.valueOf(Scalars.FROM.check(from));
    BigDecimal span = BigDecimal.valueOf(Scalars.TO.check(to)).subtract(first);
    BigDecimal spacing = BigDecimal.valueOf(Scalars.STEP.check(step));
    if (span.signum() < 0) {
      throw new InvalidInputException("from (" + from + ") must not exceed to (" + to + ")");
    }
    BigDecimal steps = span.divide(spacing, 0, RoundingMode.DOWN);
    if (steps.compareTo(BigDecimal.valueOf(MOST_POINTS)) >= 0) {
      throw tooLarge();
    }
    List<Double> values = new ArrayList<>();
    for (int k = 0; k <= steps.intValue(); k++) {
      values.add(first.add(spacing.multiply(BigDecimal.valueOf(k))).doubleValue());
    }
    return new Grid(values);
  }

  private static InvalidInputException tooLarge() {
    return new InvalidInputException("the grid has more than 100,000 points; take a larger step");
  }
}

package io.stqp.solvers.internal.polytope;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.solvers.internal.polytope.StationaryPoints.Point;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The last resort under linear limits: the least of the {@link StationaryPoints}. No conditioning
 * defeats it, but its work at least doubles with each weight and each row.
 *
 * <p>Taken exactly, rows that differ only by the rounding of their decimals could cut each other
 * anywhere. So it first minimises under slightly wider limits. The limits as doubles count only if
 * they leave a point next to that minimiser.
 */
public final class ExactSearch {
  /** With this many weights and rows together, a search can take a minute. */
  private static final int LARGEST = 14;

  /** Widenings, until one leaves a point. The last is more than the builder's point can miss by. */
  private static final double[] LENIENT = {1e-13, 2e-11};

  /** The same for the second search. Decimals that meet in one point may not do so as doubles. */
  private static final double[] STRICT = {0, 1e-15};

  private static final double NEAR = 1e-9;

  /**
   * A minimiser, rounded, and the minimum.
   *
   * @param exact whether these are for the limits as doubles, and not for slightly wider ones
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Minimum(double[] x, BigDecimal value, boolean exact) {}

  private final Problem problem;
  private final BooleanSupplier stopped;
  private @Nullable Point least;
  private boolean cameNear;

  private ExactSearch(Problem problem, BooleanSupplier stopped) {
    this.problem = problem;
    this.stopped = stopped;
  }

  /** Tells whether a search is short enough to run when nothing else is left to try. */
  public static boolean isShort(Constraints limits) {
    return size(limits) <= LARGEST;
  }

  /** Returns the number of boxes that branch and bound visits in about the time of a search. */
  static long costInBoxes(Constraints limits) {
    return (long) (200 + Math.pow(3, size(limits)) / 100);
  }

  /** Minimises under {@link Constraints#continuous} limits. Returns nothing if it is stopped. */
  public static Optional<Minimum> of(Problem problem, BooleanSupplier stopped) {
    return Optional.ofNullable(new ExactSearch(problem, stopped).run());
  }

  private @Nullable Minimum run() {
    Point lenient = null;
    for (int k = 0; k < LENIENT.length && lenient == null; k++) {
      lenient = minimise(LENIENT[k], null);
    }
    if (lenient == null) {
      return null;
    }
    Point chosen = lenient;
    boolean exact = false;
    for (double widening : STRICT) {
      Point strict = minimise(widening, lenient.x());
      if (strict != null && cameNear) {
        chosen = strict;
        exact = widening == 0;
        break;
      }
    }
    Constraints limits = problem.constraints();
    double[] x = chosen.x();
    Arrays.setAll(x, i -> Math.max(limits.minWeight(i), Math.min(limits.maxWeight(i), x[i])));
    return stopped.getAsBoolean() ? null : new Minimum(x, chosen.value(), exact);
  }

  private @Nullable Point minimise(double widening, double @Nullable [] target) {
    least = null;
    cameNear = false;
    new StationaryPoints(problem, widening)
        .forEach(
            point -> {
              least = least == null || point.value().compareTo(least.value()) < 0 ? point : least;
              cameNear |= target != null && isNear(point.x(), target);
            },
            stopped);
    return least;
  }

  private static boolean isNear(double[] x, double[] y) {
    return IntStream.range(0, x.length).allMatch(i -> Math.abs(x[i] - y[i]) <= NEAR);
  }

  private static int size(Constraints limits) {
    return limits.dimension() + limits.normalisedRows().size();
  }
}

package io.stqp.solvers.internal.polytope;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.solvers.internal.polytope.StationaryPoints.Point;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  /** With this many, it is quicker than a {@link CornerSearch}. */
  private static final int LARGEST_QUICK = 9;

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
  private final Constraints limits;

  /** The sum, and then the groups and linear limits. */
  private final double[][] rows;

  private ExactSearch(Problem problem, BooleanSupplier stopped) {
    this.problem = problem;
    this.stopped = stopped;
    limits = problem.constraints();
    Polytope polytope = new Polytope(limits);
    rows = IntStream.range(0, polytope.rowCount()).mapToObj(polytope::row).toArray(double[][]::new);
  }

  /** Tells whether a search is short enough to run when nothing else is left to try. */
  public static boolean isShort(Constraints limits) {
    return size(limits) <= LARGEST;
  }

  /** Tells whether a search should come before a {@link CornerSearch}. */
  public static boolean isQuick(Constraints limits) {
    return size(limits) <= LARGEST_QUICK;
  }

  /** Returns the number of boxes that branch and bound visits in about the time of a search. */
  static long costInBoxes(Constraints limits) {
    return (long) (200 + Math.pow(3, size(limits)) / 100);
  }

  /** Minimises under {@link Constraints#continuous} limits. Returns nothing if it is stopped. */
  public static Optional<Minimum> of(Problem problem, BooleanSupplier stopped) {
    return new ExactSearch(problem, stopped).run();
  }

  private Optional<Minimum> run() {
    Point lenient = null;
    for (int k = 0; k < LENIENT.length && lenient == null; k++) {
      lenient = least(problem.matrix().toArray(), widenedBy(LENIENT[k]));
    }
    if (lenient == null) {
      return Optional.empty();
    }
    for (double widening : STRICT) {
      if (hasPointNear(lenient.x(), widenedBy(widening))) {
        return minimum(least(problem.matrix().toArray(), widenedBy(widening)), widening == 0);
      }
    }
    return minimum(lenient, false);
  }

  private Optional<Minimum> minimum(@Nullable Point point, boolean exact) {
    if (point == null || stopped.getAsBoolean()) {
      return Optional.empty();
    }
    double[] x = point.x();
    Arrays.setAll(x, i -> Math.max(limits.minWeight(i), Math.min(limits.maxWeight(i), x[i])));
    return Optional.of(new Minimum(x, point.value(), exact));
  }

  /** Returns the ranges with each row wider by an amount, and each floor and cap by that share. */
  private WeightBox widenedBy(double widening) {
    int n = limits.dimension();
    WeightBox box = new WeightBox(new double[n + rows.length], new double[n + rows.length]);
    for (int i = 0; i < n; i++) {
      box.lower()[i] = limits.minWeight(i) * (1 - widening);
      box.upper()[i] = Math.min(1, limits.maxWeight(i) * (1 + widening));
    }
    for (int r = 1; r < rows.length; r++) {
      box.lower()[n + r] = limits.normalisedRows().get(r - 1).min() - widening;
      box.upper()[n + r] = limits.normalisedRows().get(r - 1).max() + widening;
    }
    return box.with(n, 1, 1);
  }

  private boolean hasPointNear(double[] x, WeightBox box) {
    for (int i = 0; i < x.length; i++) {
      box.lower()[i] = Math.max(box.lower()[i], x[i] - NEAR);
      box.upper()[i] = Math.min(box.upper()[i], x[i] + NEAR);
    }
    return least(new double[x.length][x.length], box) != null;
  }

  private @Nullable Point least(double[][] matrix, WeightBox box) {
    List<Point> points = new ArrayList<>();
    new StationaryPoints(matrix, rows, box)
        .forEach(
            point -> {
              if (points.isEmpty() || point.value().compareTo(points.get(0).value()) < 0) {
                points.add(0, point);
              }
            },
            stopped);
    return points.isEmpty() ? null : points.get(0);
  }

  private static int size(Constraints limits) {
    return limits.dimension() + limits.normalisedRows().size();
  }
}

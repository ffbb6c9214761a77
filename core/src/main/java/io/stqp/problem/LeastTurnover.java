package io.stqp.problem;

import io.stqp.problem.DualSimplex.Point;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Finds points near the current weights that meet floors, caps, groups and linear limits, which
 * must not contradict each other.
 *
 * <p>Each weight is the sum of a part that is kept, up to its current size, and a part that is
 * bought. The 2n parts lie on a simplex again, where a limit on turnover is one more row.
 */
final class LeastTurnover {
  /** A smaller miss of a row, or difference in turnover, is rounding. */
  private static final double MET = 2e-14;

  private final Constraints limits;
  private final double[] current;
  private final int n;
  private final BooleanSupplier stopped;

  LeastTurnover(Constraints limits, double[] current, BooleanSupplier stopped) {
    this.stopped = stopped;
    this.limits = limits;
    this.current = current;
    n = current.length;
  }

  /** Returns a point that takes at most this turnover, but for rounding, if there is one. */
  Optional<double[]> within(double max) {
    double[] nearest = nearestInRanges();
    if (turnover(nearest) > max + Feasibility.ROUNDING) {
      return Optional.empty();
    }
    return miss(nearest) <= MET ? Optional.of(nearest) : search(max);
  }

  /** Returns such a point, or throws with the least turnover that would do. */
  double[] requireWithin(double max) {
    return within(max).orElseThrow(() -> new InvalidInputException(conflict(max)));
  }

  /** Returns the least turnover. It takes a bisection only where a row raises it. */
  double value() {
    double[] nearest = nearestInRanges();
    double low = Math.min(1, turnover(nearest));
    if (miss(nearest) <= MET) {
      return low;
    }
    // The search widens the rows before it gives up, which must not pass for a lower turnover.
    double allowedMiss = MET + 2 * search(1).map(this::miss).orElse(0.0);
    double strict = bisect(low, 1, allowedMiss);
    // Between nearly parallel rows, the search may widen them even where an exact point exists.
    double lower = strict - Constraints.SLACK;
    return lower > low && search(lower).isPresent() ? bisect(low, lower, 1) : strict;
  }

  private double bisect(double from, double to, double allowedMiss) {
    double low = from;
    double high = to;
    for (double next = low; high - low > MET; next = (low + high) / 2) {
      if (search(next).filter(x -> miss(x) <= allowedMiss).isPresent()) {
        high = next;
      } else {
        low = next;
      }
    }
    return high;
  }

  private String conflict(double max) {
    double least = value();
    double outside = 1 - Arrays.stream(current).sum();
    return "max-turnover is %s, but %s takes a turnover of at least %s"
        .formatted(
            Feasibility.text(max),
            least <= outside + Feasibility.ROUNDING
                ? "replacing the current positions outside these weights"
                : "meeting the other limits from the current weights",
            roundedUp(least));
  }

  /** Returns a short decimal that is enough as a limit. */
  private static String roundedUp(double turnover) {
    return BigDecimal.valueOf(turnover - Feasibility.ROUNDING / 2)
        .setScale(turnover < 1e-4 ? 12 : 6, RoundingMode.CEILING)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Returns a point of least turnover under the floors and caps alone. */
  private double[] nearestInRanges() {
    double[] x = new double[n];
    Arrays.setAll(x, i -> clamp(i, current[i]));
    double missing = 1 - Arrays.stream(x).sum();
    for (int i = 0; i < n && Math.abs(missing) > MET; i++) {
      double moved = clamp(i, x[i] + missing);
      missing -= moved - x[i];
      x[i] = moved;
    }
    return x;
  }

  private Optional<double[]> search(double max) {
    double[] floors = new double[2 * n];
    double[] caps = new double[2 * n];
    double[] bought = new double[2 * n];
    for (int i = 0; i < n; i++) {
      floors[i] = Math.min(limits.minWeight(i), current[i]);
      caps[i] = Math.min(limits.maxWeight(i), current[i]);
      floors[n + i] = limits.minWeight(i) - floors[i];
      caps[n + i] = limits.maxWeight(i) - caps[i];
      bought[n + i] = 1;
    }
    List<LinearRow> rows = new ArrayList<>();
    for (LinearRow row : limits.normalisedRows()) {
      double[] twice = new double[2 * n];
      Arrays.setAll(twice, part -> row.coefficient(part % n));
      rows.add(new LinearRow(row.name(), twice, row.min(), row.max()));
    }
    rows.add(new LinearRow(LimitKind.MAX_TURNOVER.key(), bought, -1, max));
    Constraints ranges = Constraints.none(2 * n).withRanges(floors, caps);
    if (!(new LimitSystem(ranges, rows).solve(stopped) instanceof Point parts)) {
      return Optional.empty();
    }
    double[] x = new double[n];
    Arrays.setAll(x, i -> clamp(i, parts.x()[i] + parts.x()[n + i]));
    return Optional.of(x);
  }

  /** Returns by how much x misses a row or the sum. */
  private double miss(double[] x) {
    double miss = Math.abs(1 - Arrays.stream(x).sum());
    for (LinearRow row : limits.normalisedRows()) {
      double value = row.value(x);
      miss = Math.max(miss, Math.max(row.min() - value, value - row.max()));
    }
    return miss;
  }

  private double clamp(int index, double weight) {
    return Math.max(limits.minWeight(index), Math.min(limits.maxWeight(index), weight));
  }

  private double turnover(double[] x) {
    return TurnoverLimit.between(current, x);
  }
}

package io.stqp.solvers.internal.turnover;

import io.stqp.problem.Constraints;
import io.stqp.problem.LinearRow;
import io.stqp.problem.Problem;
import io.stqp.problem.TurnoverLimit;
import io.stqp.solvers.RationalOracle;
import io.stqp.solvers.WholeMatrix;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The exact minimum of a small problem under max-turnover, in whole numbers. Each weight is at 0,
 * its floor, its cap or its current size, or else free and bought or sold. Each row, that of the
 * turnover included, is at either side or between. Limits are read as decimals with eight places.
 * It shares no code with the solver.
 */
final class TradeEnumeration {
  private static final long WHOLE = 100_000_000;
  private static final long OPEN = 1_000_000 * WHOLE;

  /** The coefficients are in units of 1e-8, and the sides in units of 1e-16. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Row(BigInteger[] coefficients, BigInteger min, BigInteger max) {}

  private final Constraints limits;
  private final int size;
  private final long[] current;
  private final long[] floors;
  private final long[] caps;
  private final long turnover;
  private final List<Row> rows = new ArrayList<>();
  private final WholeMatrix matrix;
  private final long[] fixed;
  private final boolean[] bought;
  private final List<Integer> free = new ArrayList<>();
  private double minimum = Double.POSITIVE_INFINITY;

  private TradeEnumeration(Problem problem) {
    limits = problem.constraints();
    size = problem.dimension();
    TurnoverLimit limit = limits.turnoverLimit().orElseThrow();
    current = Arrays.stream(limit.current()).mapToLong(TradeEnumeration::whole).toArray();
    floors = new long[size];
    caps = new long[size];
    Arrays.setAll(floors, i -> whole(Math.max(limits.minWeight(i), limits.buyIn(i))));
    Arrays.setAll(caps, i -> whole(limits.maxWeight(i)));
    turnover = whole(limit.max());
    rows.add(row(IntStream.range(0, size).mapToDouble(i -> 1).toArray(), WHOLE, WHOLE));
    for (Constraints.Group group : limits.groups()) {
      double[] indicator = new double[size];
      group.members().forEach(member -> indicator[member] = 1);
      rows.add(row(indicator, whole(group.min()), whole(group.max())));
    }
    for (LinearRow given : limits.linearRows()) {
      rows.add(row(given.coefficients(), whole(given.min()), whole(given.max())));
    }
    matrix = WholeMatrix.of(problem.matrix());
    fixed = new long[size];
    bought = new boolean[size];
  }

  /** Returns the minimum, which is infinite if no point meets the limits. */
  static double minimum(Problem problem) {
    TradeEnumeration enumeration = new TradeEnumeration(problem);
    enumeration.place(0, 0);
    return enumeration.minimum;
  }

  private void place(int i, int holdings) {
    if (isHopeless(i) || holdings > limits.maxHoldings()) {
      return;
    }
    if (i == size) {
      List<Row> all = new ArrayList<>(rows);
      all.add(turnoverRow());
      activate(all, 1, all.subList(0, 1));
      return;
    }
    for (long weight :
        Arrays.stream(new long[] {0, floors[i], caps[i], current[i]}).distinct().toArray()) {
      if (weight == 0 ? limits.minWeight(i) == 0 : weight >= floors[i] && weight <= caps[i]) {
        fixed[i] = weight;
        bought[i] = weight > current[i];
        place(i + 1, holdings + Long.signum(weight));
      }
    }
    fixed[i] = 0;
    free.add(i);
    for (boolean up : new boolean[] {false, true}) {
      bought[i] = up;
      if (low(i) < high(i)) {
        place(i + 1, holdings + 1);
      }
    }
    free.remove(free.size() - 1);
  }

  /** Tells whether the first weights already buy or sell too much, or cannot make up the sum. */
  private boolean isHopeless(int placed) {
    long least = 0;
    long most = placed < size ? WHOLE : 0;
    long buys = 0;
    long sales = WHOLE - Arrays.stream(current).sum();
    for (int i = 0; i < placed; i++) {
      long low = free.contains(i) ? low(i) : fixed[i];
      long high = free.contains(i) ? high(i) : fixed[i];
      least += low;
      most += high;
      buys += Math.max(0, low - current[i]);
      sales += Math.max(0, current[i] - high);
    }
    return least > WHOLE || most < WHOLE || Math.max(buys, sales) > turnover;
  }

  private Row turnoverRow() {
    double[] signs = IntStream.range(0, size).mapToDouble(i -> bought[i] ? 1 : 0).toArray();
    long held = IntStream.range(0, size).mapToLong(i -> bought[i] ? current[i] : 0).sum();
    return row(signs, -OPEN, turnover + held);
  }

  private void activate(List<Row> all, int next, List<Row> active) {
    if (next == all.size() || active.size() >= free.size()) {
      solve(all, free.isEmpty() ? List.of() : active);
      return;
    }
    activate(all, next + 1, active);
    Row row = all.get(next);
    for (BigInteger side : Stream.of(row.min(), row.max()).distinct().toList()) {
      if (side.abs().compareTo(times(OPEN, BigInteger.valueOf(WHOLE))) < 0) {
        List<Row> more = new ArrayList<>(active);
        more.add(new Row(row.coefficients(), side, side));
        activate(all, next + 1, more);
      }
    }
  }

  /** Takes the stationary point, if there is just one and it is admissible. */
  private void solve(List<Row> all, List<Row> active) {
    int count = free.size();
    int order = count + active.size();
    BigInteger[] x = Arrays.stream(fixed).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    BigInteger[][] system = new BigInteger[order][order + 1];
    for (int e = 0; e < order; e++) {
      Arrays.fill(system[e], BigInteger.ZERO);
      Row row = e < count ? null : active.get(e - count);
      BigInteger[] left = row == null ? matrix.entries()[free.get(e)] : row.coefficients();
      system[e][order] = (row == null ? BigInteger.ZERO : row.min()).subtract(dot(left, x));
      for (int k = 0; k < count; k++) {
        system[e][k] = left[free.get(k)];
        if (row != null) {
          system[k][e] = system[e][k];
        }
      }
    }
    BigInteger determinant = RationalOracle.eliminate(system);
    BigInteger divisor = determinant.abs();
    Arrays.setAll(x, i -> x[i].multiply(divisor));
    for (int k = 0; k < count; k++) {
      x[free.get(k)] = times(determinant.signum(), system[k][order]);
    }
    if (determinant.signum() != 0 && admits(all, x, divisor)) {
      BigInteger[] product =
          Arrays.stream(matrix.entries()).map(r -> dot(r, x)).toArray(BigInteger[]::new);
      BigDecimal unit = new BigDecimal(times(WHOLE, divisor).pow(2)).multiply(matrix.scale());
      BigDecimal value = new BigDecimal(dot(product, x)).divide(unit, MathContext.DECIMAL128);
      minimum = Math.min(minimum, value.doubleValue());
    }
  }

  private boolean admits(List<Row> all, BigInteger[] x, BigInteger divisor) {
    return free.stream()
            .allMatch(i -> between(x[i], times(low(i), divisor), times(high(i), divisor)))
        && all.stream()
            .allMatch(
                r ->
                    between(
                        dot(r.coefficients(), x),
                        r.min().multiply(divisor),
                        r.max().multiply(divisor)));
  }

  private long low(int i) {
    return bought[i] ? Math.max(floors[i], current[i]) : floors[i];
  }

  private long high(int i) {
    return bought[i] ? caps[i] : Math.min(caps[i], current[i]);
  }

  private static Row row(double[] coefficients, long min, long max) {
    return new Row(
        Arrays.stream(coefficients)
            .mapToObj(a -> BigInteger.valueOf(whole(a)))
            .toArray(BigInteger[]::new),
        times(min, BigInteger.valueOf(WHOLE)),
        times(max, BigInteger.valueOf(WHOLE)));
  }

  private static long whole(double decimal) {
    return Double.isInfinite(decimal)
        ? (decimal < 0 ? -OPEN : OPEN)
        : BigDecimal.valueOf(decimal).movePointRight(8).longValueExact();
  }

  private static boolean between(BigInteger value, BigInteger min, BigInteger max) {
    return value.compareTo(min) >= 0 && value.compareTo(max) <= 0;
  }

  private static BigInteger times(long factor, BigInteger value) {
    return BigInteger.valueOf(factor).multiply(value);
  }

  private static BigInteger dot(BigInteger[] a, BigInteger[] b) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = sum.add(a[i].multiply(b[i]));
    }
    return sum;
  }
}

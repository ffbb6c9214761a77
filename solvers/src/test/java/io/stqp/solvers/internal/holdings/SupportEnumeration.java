package io.stqp.solvers.internal.holdings;

import io.stqp.problem.Constraints;
import io.stqp.problem.LinearRow;
import io.stqp.problem.Problem;
import io.stqp.solvers.RationalOracle;
import io.stqp.solvers.WholeMatrix;
import io.stqp.solvers.internal.holdings.bound.Choice;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The exact minimum on every support of a small problem. It tries each weight at its floor, at its
 * cap and between, and each row at either side and between, in whole numbers. Limits and
 * coefficients are read as decimals with eight places. It shares no code with the solver.
 */
public final class SupportEnumeration {
  private static final long WHOLE = 100_000_000;

  @SuppressWarnings("ArrayRecordComponent")
  private record Row(long[] coefficients, long min, long max) {}

  private final Constraints constraints;
  private final int size;
  private final List<Row> rows = new ArrayList<>();
  private final BigInteger[][] matrix;
  private final BigDecimal scale;

  /** By the bits of a support, on which each weight is at least its buy-in. */
  private final double[] minima;

  public SupportEnumeration(Problem problem) {
    constraints = problem.constraints();
    size = problem.dimension();
    rows.add(row(IntStream.range(0, size).mapToDouble(i -> 1).toArray(), 1, 1));
    for (Constraints.Group group : constraints.groups()) {
      double[] indicator = new double[size];
      group.members().forEach(member -> indicator[member] = 1);
      rows.add(row(indicator, group.min(), group.max()));
    }
    for (LinearRow given : constraints.linearRows()) {
      rows.add(row(given.coefficients(), given.min(), given.max()));
    }
    WholeMatrix whole = WholeMatrix.of(problem.matrix());
    scale = whole.scale();
    matrix = whole.entries();
    minima = new double[1 << size];
    Arrays.fill(minima, Double.POSITIVE_INFINITY);
    place(0, 0, new long[size], new ArrayList<>());
  }

  /** Returns the minimum, which is infinite if no point meets the limits. */
  public double minimum() {
    return Arrays.stream(minima).min().orElseThrow();
  }

  /** Returns the minimum over the points of a node. */
  public double minimum(Choice[] choices) {
    double least = Double.POSITIVE_INFINITY;
    for (int support = 0; support < minima.length; support++) {
      boolean fits = true;
      for (int i = 0; i < size; i++) {
        fits &= choices[i] != ((support >> i & 1) == 1 ? Choice.OUT : Choice.HELD);
      }
      least = fits ? Math.min(least, minima[support]) : least;
    }
    return least;
  }

  private static Row row(double[] coefficients, double min, double max) {
    return new Row(
        Arrays.stream(coefficients).mapToLong(SupportEnumeration::whole).toArray(),
        whole(Math.max(min, -1e6)),
        whole(Math.min(max, 1e6)));
  }

  private static long whole(double decimal) {
    return BigDecimal.valueOf(decimal).movePointRight(8).longValueExact();
  }

  private long floor(int i) {
    return whole(Math.max(constraints.minWeight(i), constraints.buyIn(i)));
  }

  private long cap(int i) {
    return whole(constraints.maxWeight(i));
  }

  private void place(int i, int support, long[] fixed, List<Integer> free) {
    if (Arrays.stream(fixed).sum() > WHOLE) {
      return;
    }
    if (i == size) {
      activate(0, support, fixed, free, List.of());
      return;
    }
    if (constraints.minWeight(i) == 0) {
      place(i + 1, support, fixed, free);
    }
    if (Integer.bitCount(support) < constraints.maxHoldings() && floor(i) <= cap(i)) {
      for (long weight : new long[] {floor(i), cap(i)}) {
        fixed[i] = weight;
        place(i + 1, support | 1 << i, fixed, free);
      }
      fixed[i] = 0;
      free.add(i);
      place(i + 1, support | 1 << i, fixed, free);
      free.remove(free.size() - 1);
    }
  }

  private void activate(int next, int support, long[] fixed, List<Integer> free, List<Row> active) {
    if (next == rows.size() || active.size() == free.size()) {
      solve(support, fixed, free, active);
      return;
    }
    Row row = rows.get(next);
    if (next > 0) {
      activate(next + 1, support, fixed, free, active);
    }
    for (long side : Arrays.stream(new long[] {row.min(), row.max()}).distinct().toArray()) {
      if (Math.abs(side) < whole(1e6)) {
        List<Row> more = new ArrayList<>(active);
        more.add(new Row(row.coefficients(), side, side));
        activate(next + 1, support, fixed, free, more);
      }
    }
  }

  /** Takes the stationary point, if there is just one and it is admissible. */
  private void solve(int support, long[] fixed, List<Integer> free, List<Row> active) {
    int count = free.size();
    int order = count + active.size();
    BigInteger[] x = Arrays.stream(fixed).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    BigInteger[][] system = new BigInteger[order][order + 1];
    for (int e = 0; e < order; e++) {
      Arrays.fill(system[e], BigInteger.ZERO);
      BigInteger[] left = e < count ? matrix[free.get(e)] : big(active.get(e - count));
      long side = e < count ? 0 : active.get(e - count).min();
      system[e][order] = times(side, BigInteger.valueOf(WHOLE)).subtract(dot(left, x));
      for (int k = 0; k < count; k++) {
        system[e][k] = left[free.get(k)];
        if (e >= count) {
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
    if (determinant.signum() != 0
        && free.stream().allMatch(i -> between(x[i], floor(i), cap(i), divisor))
        && rows.stream()
            .allMatch(r -> between(dot(big(r), x), r.min(), r.max(), times(WHOLE, divisor)))) {
      BigInteger[] product = Arrays.stream(matrix).map(r -> dot(r, x)).toArray(BigInteger[]::new);
      BigDecimal unit = new BigDecimal(times(WHOLE, divisor).pow(2)).multiply(scale);
      BigDecimal value = new BigDecimal(dot(product, x)).divide(unit, MathContext.DECIMAL128);
      minima[support] = Math.min(minima[support], value.doubleValue());
    }
  }

  private static boolean between(BigInteger value, long min, long max, BigInteger unit) {
    return value.compareTo(times(min, unit)) >= 0 && value.compareTo(times(max, unit)) <= 0;
  }

  private static BigInteger times(long factor, BigInteger value) {
    return BigInteger.valueOf(factor).multiply(value);
  }

  private static BigInteger[] big(Row row) {
    return Arrays.stream(row.coefficients())
        .mapToObj(BigInteger::valueOf)
        .toArray(BigInteger[]::new);
  }

  private static BigInteger dot(BigInteger[] a, BigInteger[] b) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = sum.add(a[i].multiply(b[i]));
    }
    return sum;
  }
}

package io.stqp.solvers;

import io.stqp.problem.Constraints;
import io.stqp.problem.LinearRow;
import io.stqp.problem.Problem;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The minimum of a tiny problem in exact arithmetic, from every choice of active limits. */
public final class RationalOracle {
  /** Limits are whole multiples of 1e-8, read as decimals, so that ten times 0.1 is 1. */
  private static final int DECIMALS = 8;

  private static final BigInteger WHOLE_WEIGHT = BigInteger.TEN.pow(DECIMALS);

  /** The limit min ≤ coefficients'x ≤ max. */
  private record Limit(List<BigInteger> coefficients, BigInteger min, BigInteger max) {}

  private final int size;
  private final List<Limit> limits = new ArrayList<>();

  /** Q times {@link #scale}. */
  private final BigInteger[][] matrix;

  private final BigDecimal scale;
  private double best = Double.POSITIVE_INFINITY;

  private RationalOracle(Problem problem) {
    size = problem.dimension();
    Constraints constraints = problem.constraints();
    for (int i = 0; i < size; i++) {
      limits.add(limit(List.of(i), constraints.minWeight(i), constraints.maxWeight(i)));
    }
    constraints.groups().forEach(g -> limits.add(limit(g.members(), g.min(), g.max())));
    constraints.linearRows().forEach(row -> limits.add(limit(row)));
    WholeMatrix whole = WholeMatrix.of(problem.matrix());
    scale = whole.scale();
    matrix = whole.entries();
  }

  /** Returns the minimum, rounded. */
  public static double minimum(Problem problem) {
    RationalOracle oracle = new RationalOracle(problem);
    oracle.choose(0, List.of(oracle.limit(IntStream.range(0, oracle.size).boxed().toList(), 1, 1)));
    return oracle.best;
  }

  private Limit limit(List<Integer> members, double min, double max) {
    List<BigInteger> ones =
        IntStream.range(0, size)
            .mapToObj(i -> BigInteger.valueOf(members.contains(i) ? 1 : 0))
            .toList();
    return new Limit(ones, whole(min), whole(max));
  }

  /** Takes a row of decimals below 1e9 in size. */
  private static Limit limit(LinearRow row) {
    return new Limit(
        Arrays.stream(row.coefficients()).mapToObj(RationalOracle::whole).toList(),
        whole(Math.max(-1e9, row.min())).multiply(WHOLE_WEIGHT),
        whole(Math.min(1e9, row.max())).multiply(WHOLE_WEIGHT));
  }

  private static BigInteger whole(double limit) {
    return BigDecimal.valueOf(limit).movePointRight(DECIMALS).toBigIntegerExact();
  }

  private void choose(int next, List<Limit> active) {
    if (next == limits.size() || active.size() == size) {
      solve(active);
      return;
    }
    choose(next + 1, active);
    Limit limit = limits.get(next);
    for (BigInteger side : List.of(limit.min(), limit.max())) {
      if (side == limit.min() || next >= size || !side.equals(WHOLE_WEIGHT)) {
        List<Limit> more = new ArrayList<>(active);
        more.add(new Limit(limit.coefficients(), side, side));
        choose(next + 1, more);
      }
    }
  }

  /** Takes the stationary point on the active limits, if there is just one and it is admissible. */
  private void solve(List<Limit> active) {
    int count = active.size();
    int order = size + count;
    BigInteger[][] system = new BigInteger[order][order + 1];
    for (BigInteger[] row : system) {
      Arrays.fill(row, BigInteger.ZERO);
    }
    for (int k = 0; k < count; k++) {
      system[k][order] = active.get(k).min();
      for (int i = 0; i < size; i++) {
        system[k][i] = active.get(k).coefficients().get(i);
        system[count + i][size + k] = system[k][i];
      }
    }
    for (int i = 0; i < size; i++) {
      System.arraycopy(matrix[i], 0, system[count + i], 0, size);
    }
    BigInteger determinant = eliminate(system);
    BigInteger sign = BigInteger.valueOf(determinant.signum());
    BigInteger[] x = new BigInteger[size];
    Arrays.setAll(x, i -> system[i][order].multiply(sign));
    if (determinant.signum() != 0
        && limits.stream().allMatch(limit -> meets(limit, x, determinant.abs()))) {
      BigInteger value = BigInteger.ZERO;
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          value = value.add(matrix[i][j].multiply(x[i]).multiply(x[j]));
        }
      }
      BigDecimal divisor = new BigDecimal(determinant.multiply(WHOLE_WEIGHT).pow(2));
      BigDecimal quotient =
          new BigDecimal(value).divide(divisor.multiply(scale), MathContext.DECIMAL128);
      best = Math.min(best, quotient.doubleValue());
    }
  }

  /**
   * Gauss–Jordan elimination without fractions. Returns the determinant up to its sign, and leaves
   * the solution times that number in the last column.
   */
  public static BigInteger eliminate(BigInteger[][] system) {
    BigInteger last = BigInteger.ONE;
    for (int k = 0; k < system.length; k++) {
      int chosen = k;
      while (system[chosen][k].signum() == 0) {
        if (++chosen == system.length) {
          return BigInteger.ZERO;
        }
      }
      BigInteger[] pivot = system[chosen];
      system[chosen] = system[k];
      system[k] = pivot;
      for (BigInteger[] row : system) {
        for (int j = k + 1; j < row.length && row != pivot; j++) {
          row[j] = row[j].multiply(pivot[k]).subtract(row[k].multiply(pivot[j])).divide(last);
        }
      }
      last = pivot[k];
    }
    return last;
  }

  private static boolean meets(Limit limit, BigInteger[] x, BigInteger divisor) {
    BigInteger sum =
        IntStream.range(0, x.length)
            .mapToObj(i -> limit.coefficients().get(i).multiply(x[i]))
            .reduce(BigInteger.ZERO, BigInteger::add);
    return sum.compareTo(limit.min().multiply(divisor)) >= 0
        && sum.compareTo(limit.max().multiply(divisor)) <= 0;
  }
}

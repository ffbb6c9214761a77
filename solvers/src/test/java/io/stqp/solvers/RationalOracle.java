package io.stqp.solvers;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.ArrayFieldVector;
import org.apache.commons.math3.linear.FieldDecompositionSolver;
import org.apache.commons.math3.linear.FieldLUDecomposition;

/** The minimum of a tiny problem in exact arithmetic, from every choice of active limits. */
public final class RationalOracle {
  /** The limit min ≤ Σ x over the members ≤ max. */
  private record Limit(List<Integer> members, BigFraction min, BigFraction max) {}

  private final Problem problem;
  private final List<Limit> limits = new ArrayList<>();
  private BigFraction best;

  private RationalOracle(Problem problem) {
    this.problem = problem;
    Constraints constraints = problem.constraints();
    for (int i = 0; i < problem.dimension(); i++) {
      limits.add(limit(List.of(i), constraints.minWeight(i), constraints.maxWeight(i)));
    }
    constraints.groups().forEach(g -> limits.add(limit(g.members(), g.min(), g.max())));
  }

  /** Returns the minimum, rounded once. */
  public static double minimum(Problem problem) {
    RationalOracle oracle = new RationalOracle(problem);
    oracle.choose(
        0, List.of(limit(IntStream.range(0, problem.dimension()).boxed().toList(), 1, 1)));
    BigDecimal numerator = new BigDecimal(oracle.best.getNumerator());
    return numerator
        .divide(new BigDecimal(oracle.best.getDenominator()), MathContext.DECIMAL128)
        .doubleValue();
  }

  /** Reads a limit as the decimal that a user wrote, so that ten times 0.1 is 1. */
  private static Limit limit(List<Integer> members, double min, double max) {
    return new Limit(members, exact(BigDecimal.valueOf(min)), exact(BigDecimal.valueOf(max)));
  }

  private static BigFraction exact(double value) {
    return exact(new BigDecimal(value));
  }

  private static BigFraction exact(BigDecimal decimal) {
    return new BigFraction(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  private void choose(int next, List<Limit> active) {
    if (next == limits.size() || active.size() == problem.dimension()) {
      solve(active);
      return;
    }
    choose(next + 1, active);
    Limit limit = limits.get(next);
    for (BigFraction side : List.of(limit.min(), limit.max())) {
      if (side == limit.min() || !side.equals(BigFraction.ONE)) {
        List<Limit> more = new ArrayList<>(active);
        more.add(new Limit(limit.members(), side, side));
        choose(next + 1, more);
      }
    }
  }

  private void solve(List<Limit> active) {
    int n = problem.dimension();
    BigFraction[][] system = new BigFraction[n + active.size()][n + active.size()];
    BigFraction[] right = new BigFraction[system.length];
    for (int i = 0; i < system.length; i++) {
      int row = i;
      Arrays.setAll(
          system[i],
          j -> row < n && j < n ? exact(problem.matrix().get(row, j)) : BigFraction.ZERO);
      right[i] = i < n ? BigFraction.ZERO : active.get(i - n).min();
    }
    for (int k = 0; k < active.size(); k++) {
      for (int member : active.get(k).members()) {
        system[n + k][member] = BigFraction.ONE;
        system[member][n + k] = BigFraction.ONE;
      }
    }
    FieldDecompositionSolver<BigFraction> solver =
        new FieldLUDecomposition<>(new Array2DRowFieldMatrix<>(system)).getSolver();
    if (solver.isNonSingular()) {
      BigFraction[] x = solver.solve(new ArrayFieldVector<>(right)).toArray();
      if (limits.stream().allMatch(limit -> meets(limit, x))) {
        BigFraction value = BigFraction.ZERO;
        for (int i = 0; i < n; i++) {
          for (int j = 0; j < n; j++) {
            value = value.add(system[i][j].multiply(x[i]).multiply(x[j]));
          }
        }
        best = best == null || value.compareTo(best) < 0 ? value : best;
      }
    }
  }

  private static boolean meets(Limit limit, BigFraction[] x) {
    BigFraction sum =
        limit.members().stream().map(i -> x[i]).reduce(BigFraction.ZERO, BigFraction::add);
    return sum.compareTo(limit.min()) >= 0 && sum.compareTo(limit.max()) <= 0;
  }
}

package io.stqp.solvers.internal.turnover;

import io.stqp.problem.Constraints;
import io.stqp.problem.LimitKind;
import io.stqp.problem.LinearRow;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.TurnoverLimit;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Writes each weight as a part that is kept, up to its current size, and a part that is bought. The
 * parts lie on a simplex again, and max-turnover is one row on them. Every weight has at least one
 * part, so the least entry and the spread, and with them the tolerance, stay the same.
 */
final class SplitWeights {
  /** Where the limits leave a single point, rounding may lose it at the first of these. */
  private static final double[] WIDENINGS = {0, 1e-13, 1e-12, 1e-11, 1e-10};

  /** No coefficient of the row that counts holdings is above the reciprocal of this. */
  private static final double LEAST_SIZE = 1e-3;

  /** Keeps that row from being exactly tight. */
  private static final double SPARE_HOLDINGS = 1e-4;

  private final Constraints limits;
  private final double[] current;
  private final double max;

  /** The weight of each part: first those that are kept, then those that are bought. */
  private final int[] owners;

  private final int keptParts;
  private final SymmetricMatrix matrix;

  SplitWeights(Problem problem, TurnoverLimit turnover) {
    limits = problem.constraints();
    double[] held = turnover.current();
    current = held;
    max = turnover.max();
    int[] kept = IntStream.range(0, held.length).filter(i -> held[i] > 0).toArray();
    IntStream bought =
        IntStream.range(0, held.length)
            .filter(i -> held[i] == 0 || held[i] < problem.constraints().maxWeight(i));
    int[] all = IntStream.concat(Arrays.stream(kept), bought).toArray();
    owners = all;
    keptParts = kept.length;
    matrix = SymmetricMatrix.generate(all.length, (p, q) -> problem.matrix().get(all[p], all[q]));
  }

  /** Returns the matrix on the parts. */
  SymmetricMatrix matrix() {
    return matrix;
  }

  /**
   * Returns the continuous limits on the parts. A stop acts as in {@link
   * Constraints.Builder#tryBuild}.
   */
  Constraints limits(BooleanSupplier stopped) {
    return Arrays.stream(WIDENINGS)
        .mapToObj(
            widening -> builder(limits::minWeight, limits::maxWeight, widening).tryBuild(stopped))
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("max-turnover lost its point to rounding"));
  }

  /** Returns linear limits that every admissible point of a selection meets, if any point does. */
  Optional<Constraints> limits(Selection selection, BooleanSupplier stopped) {
    Constraints.Builder builder = builder(selection::floor, selection::cap, 0);
    if (selection.isCounted()) {
      // An open weight is a holding if its first part is positive, and that part has a greatest
      // size. So the parts, as shares of these sizes, sum to at most the holdings that are left.
      double[] shares = new double[owners.length];
      for (int p = 0; p < shares.length; p++) {
        int i = owners[p];
        if (selection.isOpen(i) && (p < keptParts || current[i] == 0)) {
          double size = Math.min(limits.maxWeight(i), p < keptParts ? current[i] : max);
          shares[p] = 1 / Math.max(size, LEAST_SIZE);
        }
      }
      builder.linear(
          LimitKind.MAX_HOLDINGS.key(),
          shares,
          Double.NEGATIVE_INFINITY,
          selection.holdingsLeft() + SPARE_HOLDINGS);
    }
    return builder.tryBuild(stopped);
  }

  /**
   * Tells whether a weight is new although there are already too many. To hold it costs a place
   * that a current weight needs, which the relaxation hardly sees, so it is good to branch on.
   */
  boolean crowdsOthersOut(int index) {
    return current[index] == 0 && keptParts > limits.maxHoldings();
  }

  /** Returns the parts of x that buy no more than they must. */
  double[] split(double[] x) {
    return IntStream.range(0, owners.length).mapToDouble(p -> part(p, x[owners[p]])).toArray();
  }

  /** Returns the weights that some parts add up to. */
  double[] join(double[] parts) {
    double[] x = new double[current.length];
    for (int p = 0; p < parts.length; p++) {
      x[owners[p]] += parts[p];
    }
    return x;
  }

  private double part(int part, double weight) {
    double kept = Math.min(weight, current[owners[part]]);
    return part < keptParts ? kept : weight - kept;
  }

  private Constraints.Builder builder(
      IntToDoubleFunction floors, IntToDoubleFunction caps, double widening) {
    Constraints.Builder builder = Constraints.builder(owners.length);
    double[] bought = new double[owners.length];
    for (int p = 0; p < owners.length; p++) {
      builder.minWeight(p, part(p, floors.applyAsDouble(owners[p])));
      builder.maxWeight(p, part(p, caps.applyAsDouble(owners[p])));
      bought[p] = p < keptParts ? 0 : 1;
    }
    for (LinearRow row : limits.normalisedRows()) {
      double[] coefficients = Arrays.stream(owners).mapToDouble(row::coefficient).toArray();
      builder.linear(row.name(), coefficients, row.min() - widening, row.max() + widening);
    }
    return builder.linear(
        LimitKind.MAX_TURNOVER.key(), bought, Double.NEGATIVE_INFINITY, max + widening);
  }
}

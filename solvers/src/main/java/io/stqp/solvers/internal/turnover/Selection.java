package io.stqp.solvers.internal.turnover;

import io.stqp.problem.Constraints;
import io.stqp.problem.LimitKind;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Says of each weight whether it is in, out or still open. One that is in counts as a holding and
 * is at least its buy-in. One that is out is 0. It is immutable.
 */
final class Selection {
  private final Constraints limits;
  private final BitSet in;
  private final BitSet out;

  private Selection(Constraints limits, BitSet in, BitSet out) {
    this.limits = limits;
    this.in = in;
    this.out = out;
  }

  /** Returns what the floors, caps and buy-ins decide alone. */
  static Selection root(Constraints limits) {
    Selection root = new Selection(limits, new BitSet(), new BitSet());
    for (int i = 0; i < limits.dimension(); i++) {
      root.in.set(i, limits.minWeight(i) > 0);
      root.out.set(i, limits.maxWeight(i) == 0 || limits.buyIn(i) > limits.maxWeight(i));
    }
    return root;
  }

  /** Returns the support of a point that meets the floors, max-holdings and the buy-ins. */
  static Selection supportOf(double[] x, Constraints limits) {
    Selection support = new Selection(limits, new BitSet(), new BitSet());
    for (int i = 0; i < x.length; i++) {
      (x[i] > 0 || limits.minWeight(i) > 0 ? support.in : support.out).set(i);
    }
    return support;
  }

  /** Takes in the open weights that are positive in x, from the heaviest, while places are left. */
  Selection filledFrom(double[] x) {
    List<Integer> order =
        IntStream.range(0, x.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -x[i]))
            .toList();
    Selection filled = this;
    for (int i : order) {
      filled = x[i] > 0 && filled.isOpen(i) ? filled.with(i, true) : filled;
    }
    return filled;
  }

  /** Decides an open weight. */
  Selection with(int index, boolean isIn) {
    BitSet changed = (BitSet) (isIn ? in : out).clone();
    changed.set(index);
    return new Selection(limits, isIn ? changed : in, isIn ? out : changed);
  }

  /**
   * Returns an open weight through which x breaks max-holdings or a buy-in, or −1. Of several it
   * takes one that is preferred, and then the heaviest.
   */
  int offender(double[] x, IntPredicate preferred) {
    boolean tooMany = Arrays.stream(x).filter(weight -> weight > 0).count() > limits.maxHoldings();
    return IntStream.range(0, x.length)
        .filter(i -> x[i] > 0 && (tooMany || x[i] < limits.buyIn(i)) && isOpen(i))
        .boxed()
        .max(Comparator.<Integer, Boolean>comparing(preferred::test).thenComparingDouble(i -> x[i]))
        .orElse(-1);
  }

  boolean isOpen(int index) {
    return !in.get(index) && !out.get(index) && holdingsLeft() > 0;
  }

  int holdingsLeft() {
    return limits.maxHoldings() - in.cardinality();
  }

  /** Tells whether more weights are open than may be held. */
  boolean isCounted() {
    return limits.kinds().contains(LimitKind.MAX_HOLDINGS)
        && holdingsLeft() > 0
        && limits.dimension() - out.cardinality() > limits.maxHoldings();
  }

  double floor(int index) {
    return in.get(index) ? Math.max(limits.minWeight(index), limits.buyIn(index)) : 0;
  }

  double cap(int index) {
    return in.get(index) || isOpen(index) ? limits.maxWeight(index) : 0;
  }
}

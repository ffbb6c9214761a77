package io.stqp.solvers.internal.polytope;

import java.util.BitSet;

/**
 * A range for each variable of a {@link Polytope}.
 *
 * @param inside variables that count only strictly between their stated limits; never changed
 */
@SuppressWarnings("ArrayRecordComponent")
record WeightBox(double[] lower, double[] upper, BitSet inside) {
  WeightBox(double[] lower, double[] upper) {
    this(lower, upper, new BitSet());
  }

  /** Returns a copy in which one variable has another range. */
  WeightBox with(int variable, double min, double max) {
    WeightBox box = copy();
    box.lower[variable] = min;
    box.upper[variable] = max;
    return box;
  }

  /** Returns a copy in which one more variable is off its stated limits. */
  WeightBox withInside(int variable) {
    BitSet more = (BitSet) inside.clone();
    more.set(variable);
    return new WeightBox(lower.clone(), upper.clone(), more);
  }

  WeightBox copy() {
    return new WeightBox(lower.clone(), upper.clone(), inside);
  }

  double width(int variable) {
    return upper[variable] - lower[variable];
  }
}

package io.stqp.solvers.internal.structure;

import io.stqp.solvers.internal.search.Prover;
import org.jspecify.annotations.Nullable;

/** A kind of matrix that has a faster proof. {@link Structures} lists them all. */
interface Structure {
  /** Returns about how many operations it takes to find that a matrix is not of this kind. */
  long cost(long dimension);

  /**
   * Returns a prover for a threshold and all lower ones, or null if the matrix is not of this kind.
   * A prover gets most of the time, so it should be null unless it is likely to win.
   */
  @Nullable Prover find(ProofContext context, double threshold);
}

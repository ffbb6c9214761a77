package io.stqp.solvers.internal.polytope;

import org.jspecify.annotations.Nullable;

/**
 * A part of the search.
 *
 * @param bound if the box holds a global minimiser below the threshold, its value is at least this
 * @param start where the parent's relaxation ended; null at the root
 */
record BoxNode(WeightBox box, double bound, int depth, @Nullable WarmStart start) {
  /** Returns about how much memory the node takes. */
  long bytes() {
    return 16L * box.lower().length + (start == null ? 0 : start.bytes());
  }
}

package io.stqp.solvers.auto;

import io.stqp.solvers.internal.clique.CliqueSearch;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.Watch;
import io.stqp.solvers.internal.structure.EigenvalueBound;

/** Runs the clique search, and brings in each further aid once the search has cost more than it. */
final class CliqueStages {
  /** The moves for each vertex of the first local search. */
  private static final int MOVES = 4;

  /** The operations for each entry of the matrix before symmetries are looked for, and for that. */
  private static final int BEFORE_SYMMETRY = 8;

  private static final int FOR_SYMMETRY = 100;

  /** A search that has cost this much, about a tenth of a second, may well meet a time limit. */
  private static final long LONG_SEARCH = 50_000_000;

  private CliqueStages() {}

  /** Solves the incumbent's problem if it has a clique matrix, and tells whether it has. */
  static boolean solve(Incumbent incumbent, Watch watch) {
    CliqueSearch search = CliqueSearch.of(incumbent, watch);
    if (search != null) {
      run(search, incumbent, watch);
    }
    return search != null;
  }

  private static void run(CliqueSearch search, Incumbent incumbent, Watch watch) {
    int n = incumbent.matrix().size();
    search.walk(MOVES);
    if (search.advance((long) BEFORE_SYMMETRY * n * n)) {
      return;
    }
    search.useSymmetry((long) FOR_SYMMETRY * n * n);
    if (search.advance(4 * EigenvalueBound.glanceCost(n))) {
      return;
    }
    EigenvalueBound eigenvalues = new EigenvalueBound(incumbent.matrix(), incumbent, watch);
    eigenvalues.raiseAbove(search.decisiveBound());
    if (search.advance(LONG_SEARCH + 4 * EigenvalueBound.cost(n))) {
      return;
    }
    search.walk(10 * MOVES);
    eigenvalues.raiseAbove(incumbent.bound());
    search.advance(Long.MAX_VALUE);
  }
}

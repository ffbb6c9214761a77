package io.stqp.solvers.internal.face;

import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover.Claim;
import io.stqp.solvers.internal.search.Prover.Outcome;
import io.stqp.solvers.internal.search.Prover.Proved;
import io.stqp.solvers.internal.search.Prover.Refuted;
import io.stqp.solvers.internal.search.Prover.Undecided;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The depth-first search over {@link Face} nodes. One instance serves one thread. */
final class FaceTree {
  private static final long POLL_WORK = 200_000;

  /** What a search gave, and what it cost. */
  record Result(Outcome outcome, long work, long nodes) {}

  /** A node on the current path, and the position of the candidate that it branches on. */
  private static final class Level {
    final Face face;
    final BranchSelector selector;
    int position;

    Level(NormalMatrix matrix, int depth) {
      face = new Face(matrix, depth);
      selector = new BranchSelector(face);
    }
  }

  private final NormalMatrix matrix;
  private final int mostMembers;
  private final List<Level> path = new ArrayList<>();

  FaceTree(NormalMatrix matrix, int mostMembers) {
    this.mostMembers = mostMembers;
    this.matrix = matrix;
  }

  /** Searches the sets that hold {@code order[unit]} and otherwise only earlier indices. */
  Result search(Claim claim, int[] order, int unit, long budget, BooleanSupplier abandoned) {
    level(0).face.start(claim, order, unit + 1);
    level(0).position = unit;
    for (Level level : path) {
      // What the last search left uncounted depends on which thread ran it.
      level.selector.work = 0;
    }
    long work = 0;
    long nodes = 0;
    long nextPoll = Math.min(POLL_WORK, budget);
    int depth = 0;
    do {
      Level parent = path.get(depth);
      Level child = level(depth + 1);
      nodes++;
      work += 30 + (long) (depth + 3) * parent.face.size / 2;
      boolean open = child.face.extend(claim, parent.face, parent.position);
      double[] better = child.face.refutation();
      if (better != null) {
        return new Result(new Refuted(better), work, nodes);
      }
      // The extension has tried each single candidate, so what is left takes at least two more.
      open &= child.face.depth + 2 <= mostMembers;
      if (open && (child.position = child.selector.first(parent.selector)) >= 0) {
        child.face.inheritCholesky(parent.face);
        depth++;
      } else {
        while (depth > 0 && (parent.position = parent.selector.next(parent.position)) < 0) {
          parent = path.get(--depth);
        }
      }
      work += child.selector.work;
      child.selector.work = 0;
      if (work >= nextPoll) {
        if (work > budget || abandoned.getAsBoolean()) {
          return new Result(new Undecided(), work, nodes);
        }
        nextPoll = work + POLL_WORK;
      }
    } while (depth > 0);
    return new Result(new Proved(), work, nodes);
  }

  private Level level(int depth) {
    if (depth == path.size()) {
      path.add(new Level(matrix, depth));
    }
    return path.get(depth);
  }
}

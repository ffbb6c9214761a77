package io.stqp.solvers.internal.split;

import io.stqp.solvers.internal.search.Prover.Claim;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A node of the split search: the minimal sets that hold all its members, within its indices. */
final class SplitNode {
  /** An anchor further above the threshold would ask for a stronger proof than is needed. */
  private static final double TIGHT = 1e-4;

  /** A local minimiser over the whole matrix, and its value. */
  @SuppressWarnings("ArrayRecordComponent")
  record Anchor(double[] x, double value) {}

  /** Where the steps of a node's children start: rows end to end, their indices and emphasis. */
  @SuppressWarnings("ArrayRecordComponent")
  record Iterate(int[] indices, float[] entries, double[] emphasis) {
    /** Returns where it holds some of its indices, all of which are below a limit. */
    int[] positionsOf(int[] wanted, int limit) {
      int[] byIndex = new int[limit];
      for (int k = 0; k < indices.length; k++) {
        byIndex[indices[k]] = k;
      }
      int[] positions = new int[wanted.length];
      for (int k = 0; k < wanted.length; k++) {
        positions[k] = byIndex[wanted[k]];
      }
      return positions;
    }
  }

  /** The members, then the candidates. */
  final int[] indices;

  final int depth;
  final Anchor anchor;
  @Nullable Iterate iterate;

  SplitNode(int[] indices, int depth, Anchor anchor, @Nullable Iterate iterate) {
    this.indices = indices;
    this.depth = depth;
    this.anchor = anchor;
    this.iterate = iterate;
  }

  /** Returns the anchor's value if it lies in this node and is tight, or else the threshold. */
  double anchorLevel(Claim claim) {
    return admits(anchor, claim) ? anchor.value() : claim.threshold();
  }

  private boolean admits(Anchor point, Claim claim) {
    double inside = 0;
    for (int k = 0; k < indices.length; k++) {
      double weight = point.x()[indices[k]];
      if (k < depth && weight == 0) {
        return false;
      }
      inside += weight;
    }
    return inside > 1 - 1e-12 && point.value() - claim.threshold() < TIGHT * point.value();
  }

  /** Returns the child in which the candidate at a position is a member. */
  SplitNode including(int position) {
    int[] order = indices.clone();
    order[position] = indices[depth];
    order[depth] = indices[position];
    return new SplitNode(order, depth + 1, anchor, iterate);
  }

  /** Returns the child without the candidate at a position. */
  SplitNode excluding(int position) {
    int[] rest = Arrays.copyOf(indices, indices.length - 1);
    System.arraycopy(indices, position + 1, rest, position, rest.length - position);
    return new SplitNode(rest, depth, anchor, iterate);
  }

  /** Where the incumbent has a rival of equal value, a node that holds only the rival takes it. */
  SplitNode considering(Anchor rival, Claim claim) {
    return !admits(anchor, claim) && admits(rival, claim)
        ? new SplitNode(indices, depth, rival, iterate)
        : this;
  }

  /** Returns this node with fewer candidates. */
  SplitNode narrowed(int[] candidates) {
    int[] kept = Arrays.copyOf(indices, depth + candidates.length);
    System.arraycopy(candidates, 0, kept, depth, candidates.length);
    return new SplitNode(kept, depth, anchor, iterate);
  }
}

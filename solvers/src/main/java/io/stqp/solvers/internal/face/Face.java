package io.stqp.solvers.internal.face;

import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover.Claim;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A node of the search for a minimal index set T on which A = N − vE is not copositive: members S
 * that T contains, and candidates C from which it takes the rest.
 *
 * <p>Every proper subset of such a T is positive definite, or else singular at a point of value v.
 * So a candidate that is not positive definite with the members either completes T or leaves. The
 * node keeps the rows of the Cholesky factor of A_SS, continued over the candidates, and W =
 * −A_SS⁻¹·A_SC. A child then costs O(|S|·|C|): the Schur complement itself is never formed.
 *
 * <p>Nodes are reused, so a search allocates only when it meets a larger node than before.
 */
public final class Face {
  /** A pivot below this is 0 but for rounding. */
  private static final double SINGULAR = 1e-14;

  private final NormalMatrix matrix;

  /** The number of members. */
  final int depth;

  final int[] members;

  /** The number of candidates. They are known by their positions in the arrays below. */
  int size;

  int[] indices = new int[0];

  /** The rows of W. */
  final double[][] weights;

  private final double[][] cholesky;
  private final double[] column;

  /** The diagonal of the Schur complement. */
  private double[] pivots = new double[0];

  /** Each candidate's position in the parent, and the new row of the factor by those positions. */
  private int[] origins = new int[0];

  private double[] pivotRow = new double[0];
  private double @Nullable [] refutation;

  /** Creates an empty node for a number of members. */
  public Face(NormalMatrix matrix, int depth) {
    this.matrix = matrix;
    this.depth = depth;
    members = new int[depth];
    weights = new double[depth][];
    cholesky = new double[depth][];
    column = new double[depth];
    reserve(1);
  }

  /** Makes a node without members the root over the first {@code count} of these candidates. */
  public void start(Claim claim, int[] candidates, int count) {
    reserve(count);
    size = count;
    for (int k = 0; k < count; k++) {
      indices[k] = candidates[k];
      pivots[k] = matrix.diagonal(candidates[k]) - claim.threshold();
    }
  }

  /**
   * Becomes the child in which the parent's candidate at a position is a member, and takes that
   * candidate from the parent. Call {@link #inheritCholesky} before giving this node children.
   *
   * @return false if no set T is left here, or a {@link #refutation} turned up
   */
  public boolean extend(Claim claim, Face parent, int position) {
    refutation = null;
    reserve(parent.size);
    parent.moveToEnd(position);
    int last = --parent.size;
    System.arraycopy(parent.members, 0, members, 0, depth - 1);
    members[depth - 1] = parent.indices[last];
    double scale = 1 / Math.sqrt(parent.pivots[last]);
    matrix.gather(parent.indices[last], parent.indices, last, claim.threshold(), pivotRow);
    for (int s = 0; s < parent.depth; s++) {
      column[s] = -parent.cholesky[s][last];
    }
    Vectors.combine(pivotRow, column, parent.cholesky, 0, parent.depth, 0, last);
    return selectCandidates(claim, parent, scale) && updateWeights(parent, scale);
  }

  /** Copies the parent's factor and indices, which most nodes are pruned too early to need. */
  public void inheritCholesky(Face parent) {
    for (int s = 0; s < parent.depth; s++) {
      double[] source = parent.cholesky[s];
      double[] target = cholesky[s];
      for (int a = 0; a < size; a++) {
        target[a] = source[origins[a]];
      }
    }
    for (int a = 0; a < size; a++) {
      indices[a] = parent.indices[origins[a]];
    }
  }

  /** Returns the better point that the last {@link #extend} found, if any. */
  public double @Nullable [] refutation() {
    return refutation;
  }

  /** Returns the matrix indices of the candidates, by position. */
  public int[] candidates() {
    return Arrays.copyOf(indices, size);
  }

  /**
   * Keeps the candidates that stay positive definite with the members. A candidate is attracted if
   * it gives the new member a positive weight, and only such a one can complete a better point.
   */
  private boolean selectCandidates(Claim claim, Face parent, double scale) {
    double[] newRow = cholesky[depth - 1];
    int kept = 0;
    int anyAttracted = 0;
    for (int k = 0; k < parent.size; k++) {
      double entry = pivotRow[k] * scale;
      double pivot = parent.pivots[k] - entry * entry;
      int definite = SignBit.of(SINGULAR - pivot);
      int attracted = SignBit.of(entry);
      // Every candidate is written, and the next overwrites one that is not definite.
      origins[kept] = k;
      pivots[kept] = pivot;
      newRow[kept] = entry;
      kept += definite;
      anyAttracted |= definite & attracted;
      boolean mayComplete = (attracted & ~definite) != 0;
      if (mayComplete && completes(claim, parent, k, -entry * scale)) {
        return false;
      }
    }
    size = kept;
    return kept >= 2 && anyAttracted == 1;
  }

  /** Updates W, and tells whether each of its rows has a positive entry. */
  private boolean updateWeights(Face parent, double scale) {
    double[] newRow = cholesky[depth - 1];
    for (int s = parent.depth - 1; s >= 0; s--) {
      double[] old = parent.weights[s];
      double[] row = weights[s];
      double share = old[parent.size] * scale;
      long signs = 0;
      for (int a = 0; a < size; a++) {
        double negated = share * newRow[a] - old[origins[a]];
        row[a] = -negated;
        signs = SignBit.collect(signs, negated);
      }
      if (!SignBit.anyNegative(signs)) {
        return false;
      }
    }
    double[] row = weights[depth - 1];
    for (int a = 0; a < size; a++) {
      row[a] = -scale * newRow[a];
    }
    return true;
  }

  /** Checks whether the members and one more index hold a better point. */
  private boolean completes(Claim claim, Face parent, int position, double newWeight) {
    for (int s = 0; s < parent.depth; s++) {
      double own = parent.weights[s][position];
      double shared = newWeight * parent.weights[s][parent.size];
      if (own + shared < -1e-6 * (Math.abs(own) + Math.abs(shared))) {
        return false;
      }
      column[s] = Math.max(0, own + shared);
    }
    column[depth - 1] = newWeight;
    double[] x = Vectors.vertex(matrix.size(), parent.indices[position]);
    for (int s = 0; s < depth; s++) {
      x[members[s]] = column[s];
    }
    if (Vectors.normalise(x) && matrix.value(x) < claim.improvement()) {
      refutation = x;
    }
    return refutation != null;
  }

  private void moveToEnd(int position) {
    int last = size - 1;
    int index = indices[position];
    indices[position] = indices[last];
    indices[last] = index;
    swap(pivots, position, last);
    for (int s = 0; s < depth; s++) {
      swap(weights[s], position, last);
      swap(cholesky[s], position, last);
    }
  }

  private static void swap(double[] values, int a, int b) {
    double value = values[a];
    values[a] = values[b];
    values[b] = value;
  }

  private void reserve(int count) {
    if (indices.length < count) {
      int capacity = Math.min(matrix.size(), 2 * count + 32);
      indices = new int[capacity];
      origins = new int[capacity];
      pivots = new double[capacity];
      pivotRow = new double[capacity];
      for (int s = 0; s < depth; s++) {
        weights[s] = new double[capacity];
        cholesky[s] = new double[capacity];
      }
    }
  }
}

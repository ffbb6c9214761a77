package io.stqp.solvers.internal.split;

import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.convex.ActiveSet;
import io.stqp.solvers.internal.convex.Limits;
import io.stqp.solvers.internal.descent.PairDescent;
import io.stqp.solvers.internal.face.Face;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover.Claim;
import io.stqp.solvers.internal.split.SplitNode.Anchor;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Settles one node of the split search, or branches it. One instance serves one thread. */
final class SplitWorker {
  /** The nodes that replace a node, or a better point. */
  @SuppressWarnings("ArrayRecordComponent")
  record Result(List<SplitNode> children, double @Nullable [] better, long work) {}

  private final NormalMatrix matrix;
  private final Splitting splitting;
  private final PairDescent descent;

  SplitWorker(NormalMatrix matrix, DoubleConsumer bounds) {
    this.matrix = matrix;
    splitting = new Splitting(matrix, bounds);
    descent = new PairDescent(matrix);
  }

  Result process(Claim claim, SplitNode given, BooleanSupplier abandoned) {
    long overhead = 20L * given.indices.length * given.indices.length;
    Face face = new Face(matrix, 0);
    face.start(claim, given.indices, given.indices.length);
    for (int s = 0; s < given.depth; s++) {
      int position = find(face.candidates(), given.indices[s]);
      Face child = new Face(matrix, s + 1);
      if (position < 0 || !child.extend(claim, face, position)) {
        return new Result(List.of(), child.refutation(), overhead);
      }
      child.inheritCholesky(face);
      face = child;
    }
    SplitNode node = given.narrowed(face.candidates());
    splitting.work = overhead;
    if (node.indices.length < 2 || splitting.certify(claim, node, abandoned)) {
      return new Result(List.of(), null, splitting.work);
    }
    int position = splitting.branchPosition(node.depth);
    Anchor found = descend(node, splitting.strain(), abandoned);
    if (found.value() < claim.improvement()) {
      return new Result(List.of(), found.x(), splitting.work);
    }
    return new Result(
        List.of(
            node.excluding(position).considering(found, claim),
            node.including(position).considering(found, claim)),
        null,
        splitting.work);
  }

  /** Where the certificate fails, better points are likely. */
  private Anchor descend(SplitNode node, double[] strain, BooleanSupplier abandoned) {
    double[] x = new double[matrix.size()];
    for (int k = 0; k < strain.length; k++) {
      x[node.indices[k]] = strain[k] * strain[k];
    }
    if (!Vectors.normalise(x)
        || descent.descend(x, 1e-3, abandoned) > 1.0001 * node.anchor.value()
        || !Vectors.normalise(x)) {
      return node.anchor;
    }
    ActiveSet finished = ActiveSet.descend(matrix, Limits.simplex(x.length), x, abandoned);
    return new Anchor(finished.x(), finished.value());
  }

  private static int find(int[] values, int wanted) {
    for (int k = 0; k < values.length; k++) {
      if (values[k] == wanted) {
        return k;
      }
    }
    return -1;
  }
}

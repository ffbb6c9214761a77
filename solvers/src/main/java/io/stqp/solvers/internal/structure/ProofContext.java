package io.stqp.solvers.internal.structure;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.SolveOptions;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover;
import io.stqp.solvers.internal.search.Watch;
import java.util.Arrays;

/** What the structures of one solve share. All indices and points are those of its matrix. */
final class ProofContext {
  /** A part of the incumbent's matrix that holds a minimiser, unless the incumbent is one. */
  final NormalMatrix matrix;

  final Watch watch;
  final EigenvalueBound eigenvalues;
  private final Incumbent incumbent;
  private final ProverFactory general;

  ProofContext(NormalMatrix matrix, Incumbent incumbent, ProverFactory general, Watch watch) {
    this.matrix = matrix;
    this.incumbent = incumbent;
    this.general = general;
    this.watch = watch;
    eigenvalues = new EigenvalueBound(matrix, incumbent, watch);
  }

  /** Returns the weights that the best point has in this matrix. */
  double[] best() {
    return matrix.project(incumbent.x());
  }

  double tolerance() {
    return incumbent.tolerance();
  }

  /** Passes on a bound for this matrix, which above the threshold says nothing of the whole. */
  void raiseBound(double bound) {
    incumbent.raiseBound(Math.min(bound, incumbent.claim().threshold()));
  }

  /** Returns the general provers for some indices. Their points have a weight for each of those. */
  Prover proverFor(int[] part, double threshold) {
    Problem problem = problem(matrix, part);
    NormalMatrix entries = NormalMatrix.of(problem, 0, 1);
    double[] best = best();
    double[] anchor = Arrays.stream(part).mapToDouble(i -> best[i]).toArray();
    if (!(Arrays.stream(anchor).sum() > 1 - 1e-12)) {
      anchor = Vectors.vertex(part.length, entries.bestVertex());
    }
    return general.create(
        entries, new Incumbent(problem, entries, unheard(), anchor), threshold, watch);
  }

  /** Returns a watch for the incumbent of another matrix, whose bounds the caller must not hear. */
  static Watch unheard() {
    return new Watch(SolveOptions.defaults());
  }

  /**
   * Tells whether the heap holds a matrix, and a {@link #problem} on a part of it with its copy.
   */
  static boolean fitsInHeap(int dimension, int part) {
    return 8 * ((double) dimension * dimension + 2.0 * part * part)
        < 0.7 * Runtime.getRuntime().maxMemory();
  }

  /** Returns the problem on some indices of a matrix. */
  static Problem problem(NormalMatrix matrix, int[] part) {
    return Problem.of(
        SymmetricMatrix.generate(part.length, (i, j) -> matrix.get(part[i], part[j])));
  }
}

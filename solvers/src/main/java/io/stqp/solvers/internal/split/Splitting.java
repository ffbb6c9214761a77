package io.stqp.solvers.internal.split;

import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover.Claim;
import io.stqp.solvers.internal.split.SplitNode.Iterate;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a matrix B ≤ A that is positive definite on a node's subspace. {@link SplitSteps}
 * proposes, the {@link Certificate} decides, and this class steers: it sets the margin, balances
 * the rows, and says when and where to branch. One instance serves one thread.
 *
 * <p>Rows and columns are scaled to a unit diagonal, times an emphasis that grows with the share of
 * the shortfall that falls on them. That brings the two sides to like sizes in every row, and about
 * halves the steps.
 */
final class Splitting {
  private static final int MOST_STEPS = 200;

  /** The definite side asks for eigenvalues above a margin, so that the steps end. */
  private static final double FIRST_MARGIN = 0.005;

  private static final double LARGEST_MARGIN = 0.05;

  private static final int BALANCE_PERIOD = 4;

  /** Even a row without any shortfall counts as having this share of the mean. */
  private static final double LEAST_STRAIN = 0.04;

  /** An iterate's excess grows while its node fails, so a child takes only this share of it. */
  private static final double INHERITED_EXCESS = 0.4;

  /** But it takes more where less than this mass would be left: the steps would have no force. */
  private static final double LEAST_MASS = 0.012;

  /** The curvature foretells nothing before so many steps, from a parent's iterate or from none. */
  private static final int WARM_STEPS = 3;

  private static final int COLD_STEPS = 12;

  /** From this dimension on, a time limit may well end the solve within its root. */
  private static final int LARGE = 250;

  private final NormalMatrix matrix;
  private final DoubleConsumer bounds;
  private final Certificate certificate;
  private final SplitSteps steps;
  private double[] emphasis = new double[0];
  long work;

  /** Passes the lower bounds that a failing root yields to {@code bounds}. */
  Splitting(NormalMatrix matrix, DoubleConsumer bounds) {
    this.bounds = bounds;
    this.matrix = matrix;
    certificate = new Certificate(matrix);
    steps = new SplitSteps(matrix.size());
  }

  /** Returns the operations of one step at a dimension. */
  static long stepWork(long size) {
    return size * size * (size + 260) / 16;
  }

  /** Tries to prove a node. If that fails, it leaves the node an iterate for its children. */
  boolean certify(Claim claim, SplitNode node, BooleanSupplier abandoned) {
    int size = node.indices.length;
    // Below the root a proof speaks of minimal sets at exactly this threshold, and bounds nothing.
    boolean root = size == matrix.size() && node.depth == 0;
    int patience = node.iterate == null ? COLD_STEPS : WARM_STEPS;
    start(claim, node, node.iterate);
    double[] distances = new double[MOST_STEPS];
    double margin = FIRST_MARGIN;
    boolean ended = false;
    for (int step = 0; !ended; step++) {
      if (step % BALANCE_PERIOD == BALANCE_PERIOD - 1) {
        start(claim, node, balanced(node, 1));
      }
      distances[step] = steps.step(margin, abandoned);
      work += stepWork(size);
      if (!steps.isPlainlyIndefinite()
          && certificate.accepts(steps.proposal(), root ? claim.allowance() : 0, abandoned)) {
        return true;
      }
      boolean hopeless = stalls(distances, step) || (step >= patience && fails(distances[step]));
      if (root && (hopeless || (size >= LARGE && step % 16 == 3))) {
        salvageBound(claim, abandoned);
      }
      ended = hopeless || step == MOST_STEPS - 1 || abandoned.getAsBoolean();
      margin = nextMargin(distances[step]);
    }
    double share = Math.max(INHERITED_EXCESS, Math.min(1, LEAST_MASS / steps.mass()));
    node.iterate = balanced(node, (float) share);
    work += stepWork(size);
    return false;
  }

  /** Returns by position how much of the last shortfall fell on each index, at unit diagonal. */
  double[] strain() {
    double[] strain = steps.load().clone();
    for (int i = 0; i < strain.length; i++) {
      strain[i] *= emphasis[i] * emphasis[i];
    }
    return strain;
  }

  /**
   * Returns the candidate to branch on after a failure. Leaving an index out gains in proportion to
   * its strain, and making it a member in proportion to its slope.
   */
  int branchPosition(int firstCandidate) {
    double[] scores = strain();
    double[] slopes = steps.slopes();
    int best = firstCandidate;
    for (int k = firstCandidate; k < scores.length; k++) {
      scores[k] *= Math.sqrt(slopes[k]);
      best = scores[k] > scores[best] ? k : best;
    }
    return best;
  }

  private void start(Claim claim, SplitNode node, @Nullable Iterate from) {
    int size = node.indices.length;
    int[] positions = from == null ? new int[0] : from.positionsOf(node.indices, matrix.size());
    double level = node.anchorLevel(claim);
    double[] scales = new double[size];
    double[] anchor = new double[size];
    emphasis = new double[size];
    for (int i = 0; i < size; i++) {
      emphasis[i] = from == null ? 1 : from.emphasis()[positions[i]];
      scales[i] = emphasis[i] / Math.sqrt(matrix.diagonal(node.indices[i]) - claim.threshold());
      anchor[i] = level > claim.threshold() ? node.anchor.x()[node.indices[i]] / scales[i] : 0;
    }
    certificate.load(node, scales, level, claim.threshold());
    steps.aimAt(certificate, anchor);
    if (from == null) {
      steps.startAfresh();
    } else {
      steps.startFrom(from, positions);
    }
  }

  /** Returns the iterate under the emphasis that the last step suggests. */
  private Iterate balanced(SplitNode node, float share) {
    double[] wanted = strain();
    int size = wanted.length;
    double mean = Double.MIN_NORMAL;
    for (double own : wanted) {
      mean += own / size;
    }
    double meanSquare = 0;
    for (int i = 0; i < size; i++) {
      // The power 3/8. Unlike Math.pow, roots give the same bits on every machine.
      double root = Math.sqrt(Math.sqrt(wanted[i] / mean + LEAST_STRAIN));
      wanted[i] = root * Math.sqrt(root);
      meanSquare += wanted[i] * wanted[i] / size;
    }
    float[] ratios = new float[size];
    for (int i = 0; i < size; i++) {
      wanted[i] /= Math.sqrt(meanSquare);
      ratios[i] = (float) (wanted[i] / emphasis[i]);
    }
    return new Iterate(node.indices, steps.rescaled(ratios, share), wanted);
  }

  /** Asks for most of the curvature that is in sight, and more while the sides are far apart. */
  private double nextMargin(double distance) {
    return Math.min(LARGEST_MARGIN, 0.35 * distance + 0.7 * Math.max(0, steps.curvature()));
  }

  /** Tells whether the curvature is negative by more than its likely error. */
  private boolean fails(double distance) {
    return steps.curvature() + (0.6 + 0.004 / steps.mass()) * distance < 0;
  }

  private static boolean stalls(double[] distances, int step) {
    return step >= 5 && !(distances[step] < 0.75 * distances[step - 5]);
  }

  /**
   * A proposal that passes with δ·diag(N) added shows x'Nx + δ·Σ N_ii·x_i² ≥ v. The sum is at most
   * x'Nx, so the minimum is at least v / (1 + δ).
   */
  private void salvageBound(Claim claim, BooleanSupplier abandoned) {
    double fails = 1e-4;
    double suffices = 1;
    for (int k = 0; k < 6; k++) {
      double delta = Math.sqrt(fails * suffices);
      if (certificate.accepts(steps.proposal(), delta, abandoned)) {
        suffices = delta;
        bounds.accept(claim.threshold() / (1 + delta));
      } else {
        fails = delta;
      }
    }
  }
}

package io.stqp.solvers.internal.search;

import io.stqp.problem.Problem;
import io.stqp.solver.Solution;
import io.stqp.solver.StopReason;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.Prover.Claim;

/** The best point and the best bound so far, in the units of a {@link NormalMatrix}. */
public final class Incumbent {
  /** Shares of the tolerance: for the threshold, for singular matrices, and for rounding. */
  private static final double THRESHOLD_SHARE = 0.8;

  private static final double ALLOWANCE_SHARE = 0.1;

  private static final double ROUNDING_SHARE = 0.02;

  /** A smaller weight gains nothing, and could hide an entry that the normalisation cut down. */
  private static final double NEGLIGIBLE = 1e-30;

  /** Never more than {@link Problem#tolerance} grants, as a share of the value. */
  private static final double LEAST_TOLERANCE = 5e-11;

  private final Problem problem;
  private final NormalMatrix matrix;
  private final Watch watch;
  private double[] x;
  private double value;
  private double bound;

  /** Starts from an admissible point. */
  public Incumbent(Problem problem, NormalMatrix matrix, Watch watch, double[] start) {
    this.problem = problem;
    this.matrix = matrix;
    this.watch = watch;
    x = start;
    value = matrix.value(start);
    // Dropping the off-diagonal entries, none of them negative, leaves this closed form.
    double reciprocals = 0;
    for (int i = 0; i < matrix.size(); i++) {
      reciprocals += 1 / matrix.diagonal(i);
    }
    raiseBound(1 / reciprocals);
  }

  /** Starts from the best vertex of a problem without constraints. */
  public static Incumbent atBestVertex(Problem problem, Watch watch) {
    // Without a spread that vertex has the least entry as its value, and any unit will do.
    NormalMatrix matrix = NormalMatrix.of(problem, problem.spread() > 0 ? problem.spread() : 1);
    return new Incumbent(
        problem, matrix, watch, Vectors.vertex(matrix.size(), matrix.bestVertex()));
  }

  /** Returns the whole normalised matrix. */
  public NormalMatrix matrix() {
    return matrix;
  }

  /** Returns the best point, which the caller must not change. */
  public double[] x() {
    return x;
  }

  /** Returns its value. */
  public double value() {
    return value;
  }

  /** Returns the best proved bound. */
  public double bound() {
    return bound;
  }

  /** Keeps an admissible point if it is better. */
  public void offer(double[] candidate) {
    for (int i = 0; i < candidate.length; i++) {
      candidate[i] = candidate[i] < NEGLIGIBLE ? 0 : candidate[i];
    }
    double candidateValue = matrix.value(candidate);
    if (candidateValue < value) {
      x = candidate;
      value = candidateValue;
      publish();
    }
  }

  /** Keeps a proved bound if it is better. */
  public void raiseBound(double proved) {
    if (proved > bound) {
      bound = proved;
    }
    publish();
  }

  /** Records that a claim was proved. */
  public void accept(Claim claim) {
    raiseBound(claim.threshold() - claim.allowance());
  }

  /** Returns the distance to the bound that counts as optimal at the scale of the spread. */
  public double tolerance() {
    return toleranceAt(value);
  }

  /** Returns the threshold that a best point of some value would have. Any thread may ask. */
  public double thresholdAt(double bestValue) {
    return bestValue - THRESHOLD_SHARE * toleranceAt(bestValue);
  }

  private double toleranceAt(double value) {
    double tolerance = problem.tolerance(matrix.toUser(value), watch.options().gap());
    // In the user's units it can underflow, and no search ends without a tolerance.
    return Math.max(tolerance / matrix.unit(), LEAST_TOLERANCE * value);
  }

  /** Returns the claim whose proof makes the best point optimal. */
  public Claim claim() {
    double tolerance = tolerance();
    double slack = THRESHOLD_SHARE * tolerance;
    return new Claim(value - slack, value - slack / 2, ALLOWANCE_SHARE * tolerance);
  }

  /** Tells whether the bound proves the point optimal. */
  public boolean isProved() {
    return value - bound <= 0.95 * tolerance();
  }

  /** Returns the answer in the user's units. */
  public Solution solution() {
    double gap = watch.options().gap();
    double userValue = problem.value(x);
    double userBound = matrix.toUser(Math.min(value, bound));
    if (isProved() && userValue - userBound > problem.tolerance(userValue, gap)) {
      // Under a large offset the tolerance is about one unit in the last place.
      userBound = Math.nextUp(userBound);
    }
    double resolution = problem.tolerance(userValue, 0);
    if (resolution > problem.toleranceAt(x, userValue, gap)) {
      // At the scale of this point, the rounding of the normalised matrix is no longer negligible.
      userBound = Math.min(userValue, userBound) - ROUNDING_SHARE * resolution;
    }
    StopReason reason = isProved() ? StopReason.COMPLETED : watch.reason();
    return Solution.of(problem, x, userBound, gap, reason);
  }

  private void publish() {
    watch.record(matrix.toUser(value), matrix.toUser(Math.min(value, bound)));
  }
}

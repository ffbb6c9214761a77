package io.stqp.solvers.internal.polytope;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solvers.internal.search.Watch;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * Solves a problem whose limits keep the best point a hair from a vertex. Its tolerance can be a
 * share of that hair, and so be lost in the rounding of a weight near 1. The {@link Corner} at that
 * vertex is solved magnified, and the rest of the simplex on its own.
 */
public final class CornerSearch {
  /** A point counts as near a vertex if the other weights sum to less than this. */
  private static final double NEAR = 0x1p-10;

  /** The corner is about this many times as large as that sum. */
  private static final double MARGIN = 32;

  /** The rest must keep clear of the vertex. So a finer hair takes a corner within the corner. */
  private static final double SMALLEST = 0x1p-20;

  /** Sums of larger entries could overflow. */
  private static final double LARGEST_ENTRY = 1e300;

  /** The best point that was found, and a bound on all admissible points. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Result(double[] x, BigDecimal bound) {}

  private final Problem problem;
  private final double[] known;
  private final int apex;
  private final double hair;

  private CornerSearch(Problem problem, double[] known) {
    this.problem = problem;
    this.known = known;
    int heaviest = 0;
    double others = 0;
    for (int i = 1; i < known.length; i++) {
      others += Math.min(known[i], known[heaviest]);
      heaviest = known[i] > known[heaviest] ? i : heaviest;
    }
    apex = heaviest;
    // Rounding may have lost the hair on either side.
    hair = Math.max(others, 1 - known[heaviest]);
  }

  /** Prepares a search under {@link Constraints#continuous} limits, if x is that near a vertex. */
  public static Optional<CornerSearch> around(Problem problem, double[] x) {
    return Optional.of(new CornerSearch(problem, x))
        .filter(search -> search.hair > 0 && search.hair < NEAR && search.isInRange());
  }

  /**
   * Searches. Returns nothing if it is stopped early, or if only rounding lets the corner have a
   * point.
   *
   * @param tolerance the gap to reach, in the user's units
   * @param solver solves the two parts
   */
  public Optional<Result> run(double tolerance, Solver solver, Watch watch) {
    double size = Math.max(SMALLEST, MARGIN * Math.scalb(1.0, Math.getExponent(hair)));
    Corner corner = new Corner(problem, apex, size);
    double[] caps = new double[known.length];
    Arrays.setAll(caps, i -> i == apex ? 1 - size : 1);
    Optional<Constraints> inside;
    Optional<Constraints> outside;
    try {
      inside = corner.limits(watch::stopped);
      outside = problem.constraints().within(new double[caps.length], caps, watch::stopped);
    } catch (CancellationException undecided) {
      watch.rethrowUnlessStopped(undecided);
      return Optional.empty();
    }
    if (inside.isEmpty()) {
      return Optional.empty();
    }
    // Values are measured from that of the vertex, which would round their differences away.
    SymmetricMatrix heights = new Corner(problem, apex, 1).matrix();
    double height = Problem.of(heights).value(known);
    double gap = Math.min(watch.options().gap(), tolerance / (Math.abs(height) + Double.MIN_VALUE));
    SolveOptions options = watch.nestedOptions(gap / 2).withStart(new double[0]);
    Watch own = new Watch(options);
    Solution near = solver.solve(Problem.of(corner.matrix(), inside.get()), options);
    double[] x = corner.lift(near.x());
    BigDecimal bound = new BigDecimal(near.lowerBound()).multiply(new BigDecimal(size));
    if (outside.isPresent()) {
      double cutoff = Math.min(height, size * near.value());
      Problem rest = Problem.of(heights, outside.get());
      Solution far = PolytopeSolve.below(rest, cutoff, solver, own);
      boolean coarselyProved = far.value() - far.lowerBound() <= rest.tolerance(far.value(), gap);
      if (coarselyProved && far.lowerBound() < Math.min(cutoff, far.value()) - tolerance) {
        // That solve resolves values only to a share of the spread.
        far = solver.solve(rest, own.nestedOptions(gap / 2));
      }
      x = far.value() < size * near.value() ? far.x() : x;
      bound = bound.min(new BigDecimal(far.lowerBound()));
    }
    return Optional.of(new Result(x, bound.add(new BigDecimal(problem.matrix().get(apex, apex)))));
  }

  private boolean isInRange() {
    double[] row = new double[known.length];
    for (int i = 0; i < row.length; i++) {
      problem.matrix().copyRow(i, row);
      if (Arrays.stream(row).anyMatch(entry -> Math.abs(entry) > LARGEST_ENTRY)) {
        return false;
      }
    }
    return true;
  }
}

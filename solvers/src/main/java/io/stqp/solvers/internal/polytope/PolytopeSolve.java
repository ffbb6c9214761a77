package io.stqp.solvers.internal.polytope;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.convex.ActiveSet;
import io.stqp.solvers.internal.convex.Convexity;
import io.stqp.solvers.internal.descent.LocalSearch;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Watch;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One solve under floors, caps, groups and linear limits. A convex problem needs one descent, and
 * one in which only floors bind is again a standard quadratic program. The rest take {@link
 * BranchAndBound}.
 */
public final class PolytopeSolve {
  private static final int STARTS = 16;

  /** The start sets the scale of the arithmetic, so a descent to this share of it begins anew. */
  private static final double RESCALE = 1e-4;

  private final Problem problem;
  private final Constraints constraints;
  private final Solver unconstrained;
  private final Watch watch;
  private final double userCutoff;
  private final double cutoff;
  private final NormalMatrix matrix;
  private final LimitedDescent descent;
  private final Incumbent incumbent;

  /** Prepares the solve of a whole problem. */
  public PolytopeSolve(Problem problem, Solver unconstrained, Watch watch) {
    this(problem, Double.POSITIVE_INFINITY, unconstrained, watch, start(problem, watch.options()));
  }

  private PolytopeSolve(
      Problem problem, double cutoff, Solver unconstrained, Watch watch, double[] start) {
    this.problem = problem;
    this.unconstrained = unconstrained;
    this.watch = watch;
    constraints = problem.constraints();
    double unit = Math.max(problem.spread(), problem.value(start) - problem.leastEntry());
    matrix = NormalMatrix.of(problem, unit > 0 ? unit : 1);
    descent = new LimitedDescent(constraints, matrix);
    incumbent = new Incumbent(problem, matrix, watch, descent.tidied(start).orElse(start));
    userCutoff = cutoff;
    // A little above, so that the bound still reaches the cutoff in the user's units.
    double above = cutoff + 4 * Math.ulp(cutoff) + 1e-11 * matrix.unit();
    this.cutoff = Double.isFinite(cutoff) ? (above - problem.leastEntry()) / matrix.unit() : cutoff;
  }

  /**
   * Solves a part of a larger search: a problem whose limits are {@link Constraints#continuous}. It
   * may end as soon as its bound reaches the cutoff, which is in the user's units. The outer watch
   * can stop it, but does not hear of its values, and any thread may call.
   *
   * @param unconstrained the exact solver for problems without limits
   */
  public static Solution below(Problem problem, double cutoff, Solver unconstrained, Watch outer) {
    Watch watch = new Watch(outer.nestedOptions(outer.options().gap()));
    double[] start = start(problem, watch.options());
    return new PolytopeSolve(problem, cutoff, unconstrained, watch, start).run();
  }

  /** A start that is a hair off the simplex could undercut every point on it. */
  private static double[] start(Problem problem, SolveOptions options) {
    double[] start = options.start().orElse(null);
    return start != null && Vectors.normalise(start) && problem.constraints().admit(start)
        ? start
        : problem.constraints().admissiblePoint();
  }

  /** Solves. */
  public Solution run() {
    double startValue = incumbent.value();
    ActiveSet first = descent.from(incumbent.x(), watch::stopped);
    descent.tidied(first.x()).ifPresent(incumbent::offer);
    if (!incumbent.isProved() && incumbent.value() < RESCALE * startValue) {
      return new PolytopeSolve(problem, userCutoff, unconstrained, watch, incumbent.x()).run();
    }
    if (isOpen()) {
      Convexity.proves(incumbent, first.tangentBound(), watch);
    }
    if (isOpen()) {
      relaxToFloors();
    }
    SplittableRandom random = new SplittableRandom(0);
    for (int k = Math.min(problem.dimension() / 8, 2 * STARTS); k > 0 && isOpen(); k--) {
      double[] target = random.doubles(problem.dimension()).map(u -> u * u * u * u).toArray();
      descent.near(target, incumbent.x(), watch::stopped).ifPresent(incumbent::offer);
    }
    if (isOpen()) {
      search();
    }
    return incumbent.solution();
  }

  /** Rounding can keep the boxes open for ever, so they get the time of an exact search first. */
  private void search() {
    BranchAndBound tree = new BranchAndBound(constraints, matrix, new Goal(), watch);
    long budget = ExactSearch.costInBoxes(constraints);
    boolean unfinished = tree.run(budget) >= budget;
    if (isOpen() && (unfinished || ExactSearch.isShort(constraints))) {
      ExactSearch.of(problem, watch::stopped).ifPresent(this::adopt);
    }
  }

  private void adopt(ExactSearch.Minimum minimum) {
    incumbent.offer(descent.tidied(minimum.x()).orElse(minimum.x()));
    BigDecimal height = minimum.value().subtract(new BigDecimal(problem.leastEntry()));
    incumbent.raiseBound(height.doubleValue() / matrix.unit() * (1 - 4 * Polytope.EPSILON));
  }

  /** Returns the proved bound in the user's units, which a solution cuts down to its value. */
  public double bound() {
    return matrix.toUser(incumbent.bound());
  }

  private boolean isOpen() {
    return !incumbent.isProved() && incumbent.bound() < cutoff && !watch.stopped();
  }

  /**
   * Under the floors alone, x = l + (1 − e'l)·y gives an StQP in y. Its exact minimum is worth the
   * cost only if local search finds no point in it that the other limits shut out and that is
   * better.
   */
  private void relaxToFloors() {
    double[] floors = new double[problem.dimension()];
    Arrays.setAll(floors, constraints::minWeight);
    double free = Math.max(0, 1 - Arrays.stream(floors).sum());
    double[] pulls = new double[floors.length];
    double fixed = matrix.multiply(floors, pulls, matrix.scratch());
    Problem relaxed =
        Problem.of(
            SymmetricMatrix.generate(
                floors.length,
                (i, j) -> fixed + free * (pulls[i] + pulls[j] + free * matrix.get(i, j))));
    for (Solver solver : new Solver[] {new LocalSearch(STARTS), unconstrained}) {
      double gap = Math.min(0.5, incumbent.tolerance() / incumbent.value() / 2);
      Solution solution = solver.solve(relaxed, watch.nestedOptions(gap));
      incumbent.raiseBound(solution.lowerBound());
      double[] x = floors.clone();
      Vectors.add(x, free, solution.x(), 0, x.length);
      descent.near(x, incumbent.x(), watch::stopped).ifPresent(incumbent::offer);
      if (!isOpen() || solution.value() < new Goal().threshold()) {
        return;
      }
    }
  }

  /** The incumbent, as the tree sees it. */
  private final class Goal implements BestPoint {
    @Override
    public double[] x() {
      return incumbent.x();
    }

    @Override
    public double threshold() {
      return thresholdAt(incumbent.value());
    }

    @Override
    public double thresholdAt(double value) {
      return Math.min(cutoff, incumbent.thresholdAt(value));
    }

    @Override
    public void offer(double[] x) {
      incumbent.offer(x);
    }

    @Override
    public void raiseBound(double bound) {
      incumbent.raiseBound(bound);
    }

    @Override
    public boolean isProved() {
      return incumbent.value() <= incumbent.bound();
    }
  }
}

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
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * One solve under floors, caps, groups and linear limits. A convex problem needs one descent, and
 * one in which only floors bind is again a standard quadratic program. The rest take {@link
 * BranchAndBound}.
 */
public final class PolytopeSolve {
  private static final int STARTS = 16;

  /** The start sets the scale of the arithmetic, so a descent to this share of it begins anew. */
  private static final double RESCALE = 1e-4;

  /** The boxes get this many tries before a {@link CornerSearch} does. */
  private static final int FIRST_BOXES = 64;

  private static final int FEW_CORNERS = 3;

  /** The boxes have stalled if so many of them leave more than the share below of the gap. */
  private static final int ROUND_BOXES = 1000;

  private static final double PROGRESS = 0.9;

  /** Times the dimension, this is somewhat more than the allowances of a box move a weight. */
  private static final double WEIGHT_ROUNDING = 1e-12;

  /**
   * Boxes seldom prove a threshold that is nearer to the value than this share of that rounding.
   */
  private static final double HOPELESS = 0.01;

  private final Problem problem;
  private final Constraints constraints;
  private final Solver exact;
  private final Watch watch;
  private final double userCutoff;
  private final double cutoff;
  private final NormalMatrix matrix;
  private final LimitedDescent descent;
  private final Incumbent incumbent;

  /** Prepares the solve of a whole problem. */
  public PolytopeSolve(Problem problem, Solver exact, Watch watch) {
    this(problem, Double.POSITIVE_INFINITY, exact, watch, start(problem, watch.options()));
  }

  private PolytopeSolve(Problem problem, double cutoff, Solver exact, Watch watch, double[] start) {
    this.problem = problem;
    this.exact = exact;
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
   * @param exact the solver for the problems that this one is reduced to
   */
  public static Solution below(Problem problem, double cutoff, Solver exact, Watch outer) {
    Watch watch = new Watch(outer.nestedOptions(outer.options().gap()));
    double[] start = start(problem, watch.options());
    return new PolytopeSolve(problem, cutoff, exact, watch, start).run();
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
      return new PolytopeSolve(problem, userCutoff, exact, watch, incumbent.x()).run();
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

  /**
   * Rounding can keep the boxes open for ever, so they get the time of an exact search first, and
   * end where they stall.
   */
  private void search() {
    BranchAndBound tree = new BranchAndBound(constraints, matrix, new Goal(), watch);
    long budget = ExactSearch.costInBoxes(constraints);
    long visited = tree.run(FIRST_BOXES);
    boolean cornerDue = !ExactSearch.isQuick(constraints);
    boolean stalled = false;
    for (boolean advancing = true; advancing && isOpen(); ) {
      if (cornerDue && (stalled || takesCornerEarly())) {
        cornerDue = !searchCorner();
      }
      double gap = incumbent.value() - incumbent.bound();
      long taken = isOpen() ? tree.run(Math.min(ROUND_BOXES, budget - visited)) : 0;
      visited += taken;
      double left = incumbent.value() - incumbent.bound();
      stalled = left > PROGRESS * gap;
      advancing = taken > 0 && !(stalled && left < roundingOfValue());
    }
    if (isOpen() && cornerDue) {
      searchCorner();
    }
    if (isOpen() && (visited >= budget || ExactSearch.isShort(constraints))) {
      ExactSearch.of(problem, watch::stopped).ifPresent(least -> adopt(least.x(), least.value()));
    }
    if (isOpen() && ExactSearch.isQuick(constraints)) {
      searchCorner();
    }
  }

  /**
   * Each vertex that is better than the best point may take a corner of its own. A long chain of
   * them is far slower than boxes that can succeed, so it waits unless they cannot.
   */
  private boolean takesCornerEarly() {
    double value = incumbent.value();
    long better = IntStream.range(0, matrix.size()).filter(i -> matrix.diagonal(i) < value).count();
    return better <= FEW_CORNERS || value - new Goal().threshold() < HOPELESS * roundingOfValue();
  }

  /** Tells whether the best point is near a vertex, and if so searches there. */
  private boolean searchCorner() {
    Optional<CornerSearch> search = CornerSearch.around(problem, incumbent.x());
    search
        .flatMap(corner -> corner.run(incumbent.tolerance() * matrix.unit(), exact, watch))
        .ifPresent(result -> adopt(result.x(), result.bound()));
    return search.isPresent();
  }

  /** Returns the gap that the rounding of the weights accounts for, where a limit binds hard. */
  private double roundingOfValue() {
    double[] x = incumbent.x();
    double[] gradient = new double[x.length];
    matrix.multiply(x, gradient, matrix.scratch());
    DoubleSummaryStatistics slopes =
        IntStream.range(0, x.length)
            .filter(i -> x[i] > constraints.minWeight(i))
            .mapToDouble(i -> gradient[i])
            .summaryStatistics();
    return WEIGHT_ROUNDING * x.length * (slopes.getMax() - slopes.getMin());
  }

  private void adopt(double[] x, BigDecimal bound) {
    incumbent.offer(descent.tidied(x).orElse(x));
    BigDecimal height = bound.subtract(new BigDecimal(problem.leastEntry()));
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
    for (Solver solver : new Solver[] {new LocalSearch(STARTS), exact}) {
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

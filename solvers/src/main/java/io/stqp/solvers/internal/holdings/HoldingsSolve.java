package io.stqp.solvers.internal.holdings;

import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.LimitKind;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.NoAdmissiblePointException;
import io.stqp.solver.Solution;
import io.stqp.solver.Solver;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.holdings.bound.Choice;
import io.stqp.solvers.internal.holdings.bound.FirstSplit;
import io.stqp.solvers.internal.holdings.bound.ScaledObjective;
import io.stqp.solvers.internal.holdings.bound.Underestimator;
import io.stqp.solvers.internal.search.Watch;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One solve under max-holdings or buy-ins, and any other limits. See docs/holdings.md. */
public final class HoldingsSolve {
  /** The cheap first underestimator gets the work of this many rounds of a renewal. */
  private static final long FIRST_TRY = 2;

  /** The least budget of each search that tests whether a limit belongs to a conflict. */
  private static final long CONFLICT_WORK = 20_000_000;

  /** From this many weights on, the root takes long enough to look for a good point before it. */
  private static final int SLOW_ROOT = 500;

  private final Problem problem;
  private final Solver exact;
  private final Watch watch;
  private final ScaledObjective objective;
  private final ContinuousPart continuous;
  private final SwapSearch swaps;
  private final BestHoldings best;
  private final @Nullable SparseFaces faces;
  private double bound;
  private long work;
  private double improvedTo = Double.POSITIVE_INFINITY;

  /**
   * Prepares a solve.
   *
   * @param exact the exact solver for problems without these two kinds of limit
   */
  public HoldingsSolve(Problem problem, Solver exact, Watch watch) {
    this(new ScaledObjective(problem), exact, watch);
  }

  private HoldingsSolve(ScaledObjective objective, Solver exact, Watch watch) {
    this.objective = objective;
    this.exact = exact;
    this.watch = watch;
    problem = objective.problem();
    continuous = new ContinuousPart(objective, exact, watch);
    swaps = new SwapSearch(objective, continuous);
    best = new BestHoldings(objective, watch.options().gap());
    faces =
        SparseFaces.applies(problem) ? new SparseFaces(objective, continuous, best, watch) : null;
    bound = objective.fromUser(problem.leastEntry());
  }

  /** Tells whether limits call for this search. */
  public static boolean isNeeded(Constraints constraints) {
    return constraints.kinds().contains(LimitKind.MAX_HOLDINGS)
        || constraints.kinds().contains(LimitKind.BUY_IN);
  }

  /**
   * Solves.
   *
   * @throws InvalidInputException if the search shows that no point meets the limits
   * @throws NoAdmissiblePointException if it is stopped before it finds one
   */
  public Solution run() {
    offerStarts();
    HoldingsNode root = root();
    if (root != null) {
      search(root, FIRST_TRY * SplitRenewal.roundWork(root.model().size()));
      // A better point can have a finer tolerance than the one that pruned, and need a new search.
      double searchedFrom = Double.POSITIVE_INFINITY;
      while (!isOver() && best.value() < searchedFrom) {
        searchedFrom = best.value();
        search(new HoldingsNode(root.choices(), bound, root.model(), null, true), Long.MAX_VALUE);
      }
    }
    Solution solution = solution();
    if (solution.status() == Status.OPTIMAL) {
      return solution;
    }
    // A stop that keeps the finer search from starting must show in the answer.
    double gap = watch.options().gap();
    return watch.stopped()
        ? Solution.of(problem, solution.x(), solution.lowerBound(), gap, watch.reason())
        : objective.finerAt(solution.value()).map(finer -> again(finer, solution)).orElse(solution);
  }

  /** Searches anew in other units, from what a solution has reached. */
  private Solution again(ScaledObjective finer, Solution reached) {
    HoldingsSolve next = new HoldingsSolve(finer, exact, watch);
    next.best.offer(reached.x());
    next.raiseBound(finer.fromUser(reached.lowerBound()));
    return next.run();
  }

  /** Returns the root, unless the solve is over first. */
  private @Nullable HoldingsNode root() {
    Choice[] choices = HoldingsBranching.rootChoices(problem.constraints());
    Underestimator model =
        isOver() ? null : FirstSplit.of(objective, Choice.remaining(choices), watch::stopped);
    return model == null ? null : new HoldingsNode(choices, bound, model, null, false);
  }

  private void search(HoldingsNode root, long budget) {
    HoldingsTree tree = new HoldingsTree(root, objective, continuous, best, watch);

    while (!tree.isFinished() && tree.work() < budget && !isOver()) {
      if (faces != null) {
        raiseBound(faces.advance(tree.work()));
      }
      if (!isOver()) {
        tree.advance();
        raiseBound(tree.bound());
        improve();
      }
    }
    work += tree.work();
  }

  private void offerStarts() {
    offerSupport(Vectors.vertex(problem.dimension(), continuous.bestVertex()));
    offerSupport(problem.constraints().admissiblePoint());
    watch.options().start().ifPresent(this::offerSupport);
    if (best.x() == null || problem.dimension() >= SLOW_ROOT) {
      swaps.construct(best);
    }
    raiseBound(bound);
    if (problem.dimension() >= SLOW_ROOT) {
      improve();
    }
  }

  /** A start itself is not offered, since it may owe its value to the slack of a limit. */
  private void offerSupport(double[] start) {
    long holdings = Arrays.stream(start).filter(x -> x > 0).count();
    if (start.length == problem.dimension() && holdings <= problem.constraints().maxHoldings()) {
      continuous.polish(start, best);
    }
  }

  /** Searches around the best point if it is new. */
  private void improve() {
    if (best.value() < improvedTo && !isOver()) {
      swaps.improve(best, watch::stopped);
      improvedTo = best.value();
      raiseBound(bound);
    }
  }

  private boolean isOver() {
    return best.isProvedBy(bound) || hasNoPoint() || watch.stopped();
  }

  private boolean hasNoPoint() {
    return best.x() == null && bound >= best.cutoff();
  }

  /** Tells whether other limits leave no point, by a search not much longer than this one. */
  private boolean leaveNoPoint(Constraints others) {
    Problem flat = Problem.of(SymmetricMatrix.generate(problem.dimension(), (i, j) -> 0), others);
    HoldingsSolve trial = new HoldingsSolve(flat, exact, new Watch(watch.nestedOptions(0)));
    HoldingsNode root = trial.root();
    if (root != null) {
      trial.search(root, CONFLICT_WORK + 2 * work);
    }
    return trial.hasNoPoint();
  }

  private void raiseBound(double proved) {
    bound = Math.max(bound, proved);
    if (best.x() != null) {
      watch.record(objective.toUser(best.value()), objective.toUser(Math.min(best.value(), bound)));
    }
  }

  private Solution solution() {
    best.preferProvable(bound);
    double[] x = best.x();
    if (hasNoPoint()) {
      throw HoldingsConflict.of(problem.constraints(), this::leaveNoPoint, watch);
    }
    if (x == null) {
      throw watch.reason() == StopReason.COMPLETED
          ? new IllegalStateException("the search could neither find a point nor rule one out")
          : new NoAdmissiblePointException(watch.reason());
    }
    double gap = watch.options().gap();
    double value = problem.value(x);
    double userBound = Math.min(value, objective.toUser(bound));
    boolean proved = best.isProvedBy(bound);
    if (proved && value - userBound > problem.toleranceAt(x, value, gap)) {
      // Under a large offset the tolerance is about one unit in the last place.
      userBound = Math.nextUp(userBound);
    }
    return Solution.of(problem, x, userBound, gap, proved ? StopReason.COMPLETED : watch.reason());
  }
}

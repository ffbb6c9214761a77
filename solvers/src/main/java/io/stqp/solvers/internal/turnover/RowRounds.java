package io.stqp.solvers.internal.turnover;

import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.LimitKind;
import io.stqp.problem.Problem;
import io.stqp.problem.TurnoverLimit;
import io.stqp.solver.NoAdmissiblePointException;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solvers.internal.polytope.PolytopeSolve;
import io.stqp.solvers.internal.search.Watch;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Puts some of the rows Σ_{i∈S} (x_i − current_i) ≤ T in place of max-turnover, which is all of
 * them. Each round solves that relaxation exactly, and adds rows that its minimiser breaks. So it
 * sees all of max-holdings and buy-in, but only a part of max-turnover.
 */
final class RowRounds {
  /** Keeps rounding from shutting out a point that is exactly at the limit. */
  private static final double SPARE = 1e-13;

  /** A smaller excess of turnover is rounding. */
  private static final double MET = 1e-11;

  /** Rows slow a round down, so a series of descents adds no more than this many. */
  private static final int ROWS_AT_ONCE = 8;

  private final Problem problem;
  private final TurnoverLimit turnover;
  private final double[] current;
  private final Solver exact;
  private final BestTrade best;
  private final Watch watch;
  private final Constraints.Builder relaxed;
  private final Set<BitSet> rows = new HashSet<>();
  private double bound = Double.NEGATIVE_INFINITY;
  private boolean finished;

  RowRounds(Problem problem, TurnoverLimit turnover, Solver exact, BestTrade best, Watch watch) {
    this.problem = problem;
    this.turnover = turnover;
    this.exact = exact;
    this.best = best;
    this.watch = watch;
    current = turnover.current();
    Constraints limits = problem.constraints();
    relaxed = limits.withoutTurnover().toBuilder(Collections.nCopies(current.length, ""));
    double mostSold = turnover.max() - (1 - Arrays.stream(current).sum());
    for (int i = 0; i < current.length; i++) {
      // A floor makes a holding, so it must not come from rounding.
      double least = current[i] - mostSold > 1e-8 ? current[i] - mostSold - SPARE : 0;
      relaxed.minWeight(i, Math.min(limits.maxWeight(i), Math.max(limits.minWeight(i), least)));
      relaxed.maxWeight(i, Math.min(limits.maxWeight(i), current[i] + turnover.max() + SPARE));
    }
  }

  /** Tells whether another round would give nothing new. */
  boolean isFinished() {
    return finished;
  }

  /** Returns a bound on all admissible points, which is infinite if there is none. */
  double bound() {
    return bound;
  }

  /** Solves one relaxation, and returns the support of its minimiser if it found one. */
  Optional<Selection> advance() {
    try {
      if (rows.isEmpty()) {
        addRowsOn(Selection.root(problem.constraints()));
        best.x().ifPresent(x -> addRowsOn(Selection.supportOf(x, problem.constraints())));
      }
      SolveOptions options = best.partOptions().withStart(best.x().orElse(new double[0]));
      Solution solution = exact.solve(Problem.of(problem.matrix(), relaxedLimits()), options);
      bound = Math.max(bound, solution.lowerBound());
      Selection support = Selection.supportOf(solution.x(), problem.constraints());
      finished = !addRow(solution.x());
      if (!finished) {
        addRowsOn(support);
      }
      return Optional.of(support);
    } catch (InvalidInputException contradiction) {
      // Beside a known point, only rounding can have made the rows contradict each other.
      bound = best.x().isEmpty() ? Double.POSITIVE_INFINITY : bound;
      finished = true;
      return Optional.empty();
    } catch (NoAdmissiblePointException stopped) {
      return Optional.empty();
    }
  }

  private Constraints relaxedLimits() {
    return relaxed
        .tryBuild(watch::stopped)
        .orElseThrow(() -> new InvalidInputException("the rows leave no point"));
  }

  /** Adds the rows that local minimisers in a selection break. They cost far less than rounds. */
  private void addRowsOn(Selection selection) {
    double[] floors = new double[current.length];
    double[] caps = new double[current.length];
    Arrays.setAll(floors, selection::floor);
    Arrays.setAll(caps, selection::cap);
    for (int k = 0; k < ROWS_AT_ONCE && !watch.stopped(); k++) {
      Constraints limits =
          relaxedLimits().continuous().within(floors, caps, watch::stopped).orElse(null);
      if (limits == null) {
        return;
      }
      // Any bound reaches this cutoff, so the solve ends with its first descent.
      Solution local =
          PolytopeSolve.below(
              Problem.of(problem.matrix(), limits),
              Double.NEGATIVE_INFINITY,
              exact,
              new Watch(best.partOptions()));
      if (local.value() >= best.cutoff() || !addRow(local.x())) {
        return;
      }
    }
  }

  /** Adds the row that x breaks most, and tells whether there is a new one. */
  private boolean addRow(double[] x) {
    BitSet members = new BitSet();
    double[] coefficients = new double[x.length];
    double side = turnover.max() + SPARE;
    for (int i = 0; i < x.length; i++) {
      if (x[i] > current[i] || current[i] == 0) {
        members.set(i);
        coefficients[i] = 1;
        side += current[i];
      }
    }
    boolean isNew = turnover.of(x) > turnover.max() + MET && rows.add(members);
    if (isNew) {
      relaxed.linear(LimitKind.MAX_TURNOVER.key(), coefficients, Double.NEGATIVE_INFINITY, side);
    }
    return isNew;
  }
}

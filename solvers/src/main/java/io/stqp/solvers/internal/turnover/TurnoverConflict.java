package io.stqp.solvers.internal.turnover;

import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.LimitKind;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.TurnoverLimit;
import io.stqp.solver.NoAdmissiblePointException;
import io.stqp.solver.Solver;
import io.stqp.solvers.internal.search.Watch;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;

/** Names the kinds of limit that leave no point, by dropping those that the conflict can spare. */
final class TurnoverConflict {
  /** The budget of each search that tests whether a kind belongs to the conflict. */
  private static final int NODES = 500;

  private final Constraints limits;
  private final TurnoverLimit turnover;
  private final Solver exact;
  private final Watch watch;
  private final SymmetricMatrix flat;

  TurnoverConflict(Constraints limits, TurnoverLimit turnover, Solver exact, Watch watch) {
    this.limits = limits;
    this.turnover = turnover;
    this.exact = exact;
    this.watch = watch;
    flat = SymmetricMatrix.generate(limits.dimension(), (i, j) -> 0);
  }

  /** Returns the error for limits that no point meets. */
  InvalidInputException error() {
    Set<LimitKind> needed = EnumSet.copyOf(limits.kinds());
    try {
      Constraints others =
          limits.withoutTurnover().toBuilder(Collections.nCopies(limits.dimension(), ""))
              .tryBuild(watch::stopped)
              .orElseGet(limits::withoutTurnover);
      exact.solve(Problem.of(flat, others), watch.nestedOptions(0));
      dropSpareKinds(needed);
    } catch (InvalidInputException withoutTurnover) {
      return withoutTurnover;
    } catch (NoAdmissiblePointException stopped) {
      return naming(needed);
    } catch (CancellationException undecided) {
      watch.rethrowUnlessStopped(undecided);
    }
    return naming(needed);
  }

  private void dropSpareKinds(Set<LimitKind> needed) {
    for (LimitKind kind : List.copyOf(needed)) {
      Set<LimitKind> others = EnumSet.copyOf(needed);
      others.remove(kind);
      if (kind != LimitKind.MAX_TURNOVER && only(others).map(this::leaveNoPoint).orElse(true)) {
        needed.remove(kind);
      }
    }
  }

  private InvalidInputException naming(Set<LimitKind> kinds) {
    return new InvalidInputException(
        "no weights meet these limits together: "
            + kinds.stream().map(this::name).collect(Collectors.joining(", "))
            + "; loosen one of them");
  }

  private String name(LimitKind kind) {
    return switch (kind) {
      case MAX_HOLDINGS -> kind.key() + " " + limits.maxHoldings();
      case MAX_TURNOVER ->
          kind.key()
              + " "
              + BigDecimal.valueOf(turnover.max()).stripTrailingZeros().toPlainString();
      default -> kind.key();
    };
  }

  private boolean leaveNoPoint(Constraints some) {
    Problem problem = Problem.of(flat, some);
    Watch own = new Watch(watch.nestedOptions(0));
    BestTrade found = new BestTrade(problem, turnover, own);
    try {
      new SelectionTree(problem, new SplitWeights(problem, turnover), exact, found, own)
          .advance(NODES);
    } catch (CancellationException undecided) {
      own.rethrowUnlessStopped(undecided);
    }
    return found.isSettled() && found.x().isEmpty();
  }

  private Optional<Constraints> only(Set<LimitKind> kinds) {
    int n = limits.dimension();
    Constraints.Builder builder = Constraints.builder(n);
    for (int i = 0; i < n; i++) {
      builder.minWeight(i, kinds.contains(LimitKind.MIN_WEIGHT) ? limits.minWeight(i) : 0);
      builder.maxWeight(i, kinds.contains(LimitKind.MAX_WEIGHT) ? limits.maxWeight(i) : 1);
      builder.buyIn(i, kinds.contains(LimitKind.BUY_IN) ? limits.buyIn(i) : 0);
    }
    if (kinds.contains(LimitKind.GROUP)) {
      limits.groups().forEach(g -> builder.group(g.name(), g.members(), g.min(), g.max()));
    }
    if (kinds.contains(LimitKind.LINEAR)) {
      limits
          .linearRows()
          .forEach(r -> builder.linear(r.name(), r.coefficients(), r.min(), r.max()));
    }
    builder.maxHoldings(kinds.contains(LimitKind.MAX_HOLDINGS) ? limits.maxHoldings() : n);
    return builder.maxTurnover(turnover.current(), turnover.max()).tryBuild(watch::stopped);
  }
}

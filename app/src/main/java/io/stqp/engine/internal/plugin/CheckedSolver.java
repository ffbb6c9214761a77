package io.stqp.engine.internal.plugin;

import io.stqp.engine.InstalledPlugin;
import io.stqp.plugin.Arguments;
import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.LimitKind;
import io.stqp.problem.Problem;
import io.stqp.solver.Progress;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;
import java.util.Objects;
import java.util.Set;

/**
 * A plugin solver that is not trusted. It could have graded its answer against another problem or a
 * looser gap, so the solution is built again from the point and the bound alone.
 */
public final class CheckedSolver implements Solver {
  private final PluginGuard guard;
  private final Solver solver;

  public CheckedSolver(InstalledPlugin plugin, Arguments arguments) {
    this.guard = new PluginGuard(plugin);
    this.solver = guard.call(() -> ((SolverProvider) plugin.plugin()).create(arguments));
  }

  @Override
  public Solution solve(Problem problem, SolveOptions options) {
    requireKinds(problem.constraints());
    SolveOptions heard = options.withListener(progress -> tell(options, progress));
    Solution claimed;
    try {
      claimed = guard.call(() -> solver.solve(problem, heard));
    } catch (PluginGuard.ListenerFailure e) {
      throw e.original;
    }
    try {
      return Solution.of(
          problem,
          claimed.x(),
          claimed.lowerBound(),
          options.gap(),
          Objects.requireNonNull(claimed.stopReason(), "the stop reason is null"));
    } catch (RuntimeException e) {
      throw guard.wrong("gave a wrong answer: " + e.getMessage());
    }
  }

  @Override
  public boolean supportsConstraints() {
    return guard.call(solver::supportsConstraints);
  }

  @Override
  public Set<LimitKind> supportedLimits() {
    return guard.call(() -> Set.copyOf(solver.supportedLimits()));
  }

  /** Refuses limits of a kind that the solver does not declare. */
  public void requireKinds(Constraints constraints) {
    if (!constraints.isEmpty()) {
      constraints.requireOnly(supportedLimits(), "the solver '" + guard.plugin().name() + "'");
    }
  }

  public void requireConstraints() {
    if (supportedLimits().isEmpty()) {
      throw new InvalidInputException(
          "the solver '" + guard.plugin().name() + "' cannot honour constraints; use auto");
    }
  }

  private static void tell(SolveOptions options, Progress progress) {
    try {
      options.listener().accept(progress);
    } catch (RuntimeException e) {
      throw new PluginGuard.ListenerFailure(e);
    }
  }
}

package io.stqp.portfolio;

import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.LimitKind;
import io.stqp.solver.Solver;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The limits of a portfolio, two of which take their shape only at a decision.
 *
 * @param constraints on all assets, present or not
 * @param minReturn the least mean return per row, by the means that the decision knows
 * @param maxTurnover the most that may be bought, from the weights that are held before it
 */
public record Mandate(
    Constraints constraints, OptionalDouble minReturn, OptionalDouble maxTurnover) {
  /** Returns a mandate of these limits alone. */
  public static Mandate of(Constraints constraints) {
    return new Mandate(constraints, OptionalDouble.empty(), OptionalDouble.empty());
  }

  /**
   * Refuses a solver that does not honour every kind of these limits.
   *
   * @param name how the message calls it
   */
  public void requireHonouredBy(Solver solver, String name) {
    if (constraints.isEmpty() && minReturn.isEmpty() && maxTurnover.isEmpty()) {
      return;
    }
    Set<LimitKind> honoured = solver.supportedLimits();
    constraints.requireOnly(honoured, name);
    if (minReturn.isPresent() && !honoured.contains(LimitKind.LINEAR)) {
      throw new InvalidInputException(name + " cannot honour min-return; use auto");
    }
    if (maxTurnover.isPresent() && !honoured.contains(LimitKind.MAX_TURNOVER)) {
      throw new InvalidInputException(name + " cannot honour max-turnover; use auto");
    }
  }

  /**
   * Returns the constraints of one decision, on the assets that are present. The floors of the
   * others lapse.
   *
   * @param mean the mean return of each present asset; needed for {@link #minReturn} only
   * @param before a weight for every asset; if there are none, turnover is free
   * @throws InvalidInputException naming the limits that cannot be met
   */
  public Constraints at(Universe universe, double[] mean, double[] before) {
    return new DecisionLimits(this, universe, mean, before).strict();
  }
}

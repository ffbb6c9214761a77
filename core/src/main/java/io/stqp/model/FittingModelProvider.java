package io.stqp.model;

import io.stqp.plugin.Arguments;

/**
 * A model plugin that can also estimate its parameters. It registers as a {@link ModelProvider}.
 */
public interface FittingModelProvider extends ModelProvider {
  /**
   * Returns the given arguments, completed with estimates of those that were left out.
   *
   * @throws io.stqp.problem.InvalidInputException if the samples do not suffice
   */
  Arguments fit(Samples samples, Arguments given);

  /**
   * Fits and creates in one step, as a backtest does in every period. Override it only to skip
   * costly checks of what the fit guarantees.
   */
  default Model fitModel(Samples samples, Arguments given) {
    return create(fit(samples, given), samples);
  }
}

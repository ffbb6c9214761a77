package io.stqp.model;

import io.stqp.plugin.Arguments;
import io.stqp.problem.InvalidInputException;

/** Q̃ is one of the observed matrices, each as likely as the others. */
public final class Empirical implements ModelProvider {
  @Override
  public String name() {
    return "empirical";
  }

  @Override
  public String description() {
    return "The observed matrices themselves: those under samples, or a portfolio's covariances.";
  }

  @Override
  public Model create(Arguments arguments) {
    throw new InvalidInputException(
        "empirical needs observed matrices: give samples under model, or a portfolio");
  }

  @Override
  public Model create(Arguments arguments, Samples samples) {
    return SampledModel.observed(samples);
  }
}

package io.stqp.counterpart;

import io.stqp.model.Model;
import io.stqp.model.Samples;

/** What a counterpart knows about the random matrix. */
public interface Uncertainty {
  /** Returns the model. */
  Model model();

  /**
   * Returns the realizations: the observed matrices if the model was fitted, otherwise draws.
   *
   * @throws io.stqp.problem.InvalidInputException if the scenario has none
   */
  Samples realizations();
}

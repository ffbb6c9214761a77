package io.stqp.counterpart;

import io.stqp.model.Model;
import io.stqp.model.Samples;
import io.stqp.problem.InvalidInputException;

/** What a counterpart knows about the random matrix. */
public interface Uncertainty {
  /** Returns the uncertainty of a model without realizations. */
  static Uncertainty of(Model model) {
    return new Uncertainty() {
      @Override
      public Model model() {
        return model;
      }

      @Override
      public Samples realizations() {
        throw new InvalidInputException("this counterpart needs realizations, and there are none");
      }
    };
  }

  /** Returns the uncertainty of a model with realizations. */
  static Uncertainty of(Model model, Samples realizations) {
    return new Uncertainty() {
      @Override
      public Model model() {
        return model;
      }

      @Override
      public Samples realizations() {
        return realizations;
      }
    };
  }

  /** Returns the model. */
  Model model();

  /**
   * Returns the realizations: the observed matrices if the model was fitted, otherwise draws.
   *
   * @throws InvalidInputException if the scenario has none
   */
  Samples realizations();
}

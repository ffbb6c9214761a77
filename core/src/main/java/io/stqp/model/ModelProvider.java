package io.stqp.model;

import io.stqp.plugin.Arguments;
import io.stqp.plugin.Plugin;

/** A distribution plugin, found through {@link java.util.ServiceLoader}. */
public interface ModelProvider extends Plugin {
  /**
   * Creates the model from checked arguments.
   *
   * @throws io.stqp.problem.InvalidInputException if the arguments describe no model
   */
  Model create(Arguments arguments);

  /**
   * Creates the model in a scenario that has observed matrices. Override it only for a model that
   * keeps them, and not just the parameters that were fitted to them.
   */
  default Model create(Arguments arguments, Samples samples) {
    return create(arguments);
  }
}

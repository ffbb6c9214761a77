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
}

package io.stqp.counterpart;

import io.stqp.plugin.Arguments;
import io.stqp.plugin.Plugin;

/**
 * A counterpart plugin, found through {@link java.util.ServiceLoader}: a rule that turns the
 * uncertain problem into one deterministic StQP. A scenario may give a list or a range for each of
 * its numbers; the plugin sees one combination at a time.
 */
public interface CounterpartProvider extends Plugin {
  /**
   * Returns the deterministic problem.
   *
   * @throws io.stqp.problem.InvalidInputException if the arguments contradict each other, or the
   *     model lacks something that this counterpart needs
   */
  Counterpart reformulate(Uncertainty uncertainty, Arguments arguments);

  /** Returns the part that this counterpart plays in a study's findings. */
  default Role role() {
    return Role.NONE;
  }
}

package io.stqp.engine.internal.plan;

import io.stqp.portfolio.Holdings;
import io.stqp.portfolio.Mandate;
import io.stqp.portfolio.Universe;
import io.stqp.problem.Constraints;
import io.stqp.problem.internal.Goal;
import java.util.Optional;

/**
 * What is certain in a scenario: for all weights, and for those that today's decisions may hold.
 */
public final class Aims {
  private final Universe universe;
  private final Mandate mandate;
  private final double[] linearTerm;
  private final Optional<Holdings> current;
  private final Goal today;

  /** Takes c for all weights, which is empty if there is none. */
  Aims(
      Universe universe,
      Mandate mandate,
      double[] linearTerm,
      Optional<Holdings> current,
      Constraints today) {
    this.universe = universe;
    this.mandate = mandate;
    this.linearTerm = linearTerm;
    this.current = current;
    this.today = new Goal(today, universe.narrow(linearTerm));
  }

  /** Returns the weights that today's decisions may hold, among all. */
  public Universe universe() {
    return universe;
  }

  public Optional<Holdings> current() {
    return current;
  }

  public double[] linearTerm() {
    return linearTerm.clone();
  }

  Mandate mandate() {
    return mandate;
  }

  Goal today() {
    return today;
  }
}

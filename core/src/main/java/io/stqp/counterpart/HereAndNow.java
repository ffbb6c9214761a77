package io.stqp.counterpart;

import io.stqp.plugin.Arguments;

/** The risk-neutral counterpart: the least expected value. Its matrix is E[Q̃] = M + m_F·S. */
public final class HereAndNow implements CounterpartProvider {
  @Override
  public String name() {
    return "here-and-now";
  }

  @Override
  public String description() {
    return "The least expected value.";
  }

  @Override
  public Role role() {
    return Role.NOMINAL;
  }

  @Override
  public Counterpart reformulate(Uncertainty uncertainty, Arguments arguments) {
    return Counterpart.of(uncertainty.model().mean());
  }
}

package io.stqp.robust;

import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.CounterpartProvider;
import io.stqp.counterpart.Uncertainty;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Range;
import java.util.List;

/**
 * The worst expectation over the laws within a transport distance θ of the realizations, at the
 * cost ‖·‖_F. The worst moves each by θxx'/‖x‖², so the matrix is their mean plus θI.
 */
public final class Wasserstein implements CounterpartProvider {
  private static final Parameter<Double> RADIUS =
      Parameter.number("radius", "The mean Frobenius distance of the transport.", Range.atLeast(0));

  @Override
  public String name() {
    return "wasserstein";
  }

  @Override
  public String description() {
    return "The worst expected value within a transport distance of the realizations.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(RADIUS);
  }

  @Override
  public Counterpart reformulate(Uncertainty uncertainty, Arguments arguments) {
    return Counterpart.of(uncertainty.realizations().mean().plusIdentity(arguments.get(RADIUS)));
  }
}

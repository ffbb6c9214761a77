package io.stqp.robust;

import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.CounterpartProvider;
import io.stqp.counterpart.Uncertainty;
import io.stqp.model.Model;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Range;
import java.util.List;

/**
 * The Value-at-Risk under every law with the model's mean and variance. By Cantelli's inequality,
 * which a law on two points attains, the matrix is M + (m_F + s_F·√(α/(1 − α)))·S.
 */
public final class Chebyshev implements CounterpartProvider {
  private static final Parameter<Double> ALPHA =
      Parameter.number(
          "alpha", "The least probability that the value is not exceeded.", Range.PROBABILITY);

  @Override
  public String name() {
    return "chebyshev";
  }

  @Override
  public String description() {
    return "The least Value-at-Risk under every distribution with the model's mean and variance.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ALPHA);
  }

  @Override
  public Counterpart reformulate(Uncertainty uncertainty, Arguments arguments) {
    Model model = uncertainty.model();
    double alpha = arguments.get(ALPHA);
    double mean = RequiredMoment.of(model.distribution().mean(), name(), "mean");
    double deviation =
        RequiredMoment.of(model.distribution().standardDeviation(), name(), "standard deviation");
    double bound = mean + deviation * Math.sqrt(alpha / (1 - alpha));
    return Counterpart.of(model.location().plus(bound, model.scale())).promising(alpha);
  }
}

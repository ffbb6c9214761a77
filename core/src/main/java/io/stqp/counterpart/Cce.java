package io.stqp.counterpart;

import io.stqp.model.Model;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Range;
import java.util.List;

/**
 * The chance-constrained epigraphic counterpart of Bomze and de Vicente: the least t with P[x'Q̃x ≤
 * t] ≥ α. Its matrix is M + F⁻¹(α)·S. A model without a triple has none, and is searched by its
 * draws.
 */
public final class Cce implements CounterpartProvider {
  private static final Parameter<Double> ALPHA =
      Parameter.number(
          "alpha", "The probability that the value is not exceeded.", Range.PROBABILITY);

  @Override
  public String name() {
    return "cce";
  }

  @Override
  public String description() {
    return "The least Value-at-Risk: a value that holds with probability alpha.";
  }

  @Override
  public Role role() {
    return Role.CHANCE_CONSTRAINED;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ALPHA);
  }

  @Override
  public Counterpart reformulate(Uncertainty uncertainty, Arguments arguments) {
    Model model = uncertainty.model();
    double alpha = arguments.get(ALPHA);
    if (!model.hasTriple()) {
      return Counterpart.minimising(new TailRisk(TailRisk.Measure.QUANTILE, alpha));
    }
    double quantile = model.distribution().quantile(alpha);
    return Counterpart.of(model.location().plus(quantile, model.scale())).promising(alpha);
  }
}

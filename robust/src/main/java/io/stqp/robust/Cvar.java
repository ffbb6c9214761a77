package io.stqp.robust;

import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.CounterpartProvider;
import io.stqp.counterpart.TailRisk;
import io.stqp.counterpart.Uncertainty;
import io.stqp.model.Model;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Range;
import java.util.List;

/**
 * The mean of the worst 1 − α share of outcomes. Its matrix is M + ES_F(α)·S. That mean is never
 * below the Value-at-Risk, so the value holds with probability α or more.
 */
public final class Cvar implements CounterpartProvider {
  private static final Parameter<Double> ALPHA =
      Parameter.number("alpha", "The level beyond which outcomes are averaged.", Range.PROBABILITY);

  @Override
  public String name() {
    return "cvar";
  }

  @Override
  public String description() {
    return "The least expected shortfall: the mean of the worst 1 - alpha share of outcomes.";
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
      RequiredMoment.of(model.hasMean() ? 0 : Double.NaN, name(), "mean");
      return Counterpart.minimising(new TailRisk(TailRisk.Measure.TAIL_MEAN, alpha));
    }
    double shortfall =
        RequiredMoment.of(
            model.distribution().expectedShortfall(alpha), name(), "expected shortfall");
    return Counterpart.of(model.location().plus(shortfall, model.scale())).promising(alpha);
  }
}

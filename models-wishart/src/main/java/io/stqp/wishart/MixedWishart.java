package io.stqp.wishart;

import io.stqp.model.FittingModelProvider;
import io.stqp.model.Model;
import io.stqp.model.RandomStreams;
import io.stqp.model.Samples;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Range;
import io.stqp.problem.SymmetricMatrix;
import java.util.List;

/**
 * Q̃ = (ν/χ²_ν)·YY' − ηI: a Wishart matrix whose level of volatility is random too. The triple is
 * (F(p, ν), −ηI, pΣ). As ν grows, the model becomes {@link Wishart}.
 */
public final class MixedWishart implements FittingModelProvider {
  static final Parameter<Double> TAIL_DEGREES =
      Parameter.number(
          "tail-degrees",
          "The fewer, the more the level of volatility varies.",
          Range.atLeast(0.1).atMost(1e9));

  @Override
  public String name() {
    return "mixed-wishart";
  }

  @Override
  public String description() {
    return "A Wishart matrix times a random level of volatility, less eta times the identity.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Wishart.SIGMA, Wishart.DEGREES, TAIL_DEGREES, Wishart.ETA);
  }

  @Override
  public Model create(Arguments arguments) {
    WishartSampler sampler = Wishart.sampler(arguments);
    sampler.requireSemidefinite();
    return model(arguments, sampler);
  }

  /**
   * For a portfolio, S is the estimated covariance, which gives the promises that hold best on real
   * prices. For other samples, S takes its size from the means of their logarithms.
   */
  @Override
  public Arguments fit(Samples samples, Arguments given) {
    double eta = given.get(Wishart.ETA);
    SymmetricMatrix mean = eta == 0 ? samples.mean() : samples.mean().plusIdentity(eta);
    LogMoments logs = new LogMoments(samples, mean, eta);
    int degrees =
        given
            .find(Wishart.DEGREES)
            .orElseGet(() -> samples.rowsPerSample().orElseGet(logs::degrees));
    double tailDegrees = given.find(TAIL_DEGREES).orElseGet(() -> logs.tailDegrees(degrees));
    Arguments fitted = given.with(Wishart.DEGREES, degrees).with(TAIL_DEGREES, tailDegrees);
    if (given.has(Wishart.SIGMA)) {
      return fitted;
    }
    double size =
        samples.rowsPerSample().isPresent() ? 1 : logs.size(new Fisher(degrees, tailDegrees));
    return fitted.with(Wishart.SIGMA, mean.times(size / degrees));
  }

  @Override
  public Model fitModel(Samples samples, Arguments given) {
    Arguments fitted = fit(samples, given);
    return Wishart.fitsSigmaToRows(samples, given)
        ? model(fitted, Wishart.sampler(fitted))
        : create(fitted);
  }

  private static Model model(Arguments arguments, WishartSampler sampler) {
    int degrees = arguments.get(Wishart.DEGREES);
    double nu = arguments.get(TAIL_DEGREES);
    return Model.of(
        new Fisher(degrees, nu),
        Wishart.location(arguments),
        arguments.get(Wishart.SIGMA).times(degrees),
        random -> sampler.draw(random, nu / RandomStreams.chiSquared(random, nu)));
  }
}

package io.stqp.wishart;

import io.stqp.model.FittingModelProvider;
import io.stqp.model.MatrixAlgebra;
import io.stqp.model.Model;
import io.stqp.model.Samples;
import io.stqp.model.Scatter;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Range;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.util.List;

/**
 * Q̃ = YY' − ηI, where Y has p columns drawn from N(0, Σ). The triple is (Gamma(p/2, 1), −ηI, 2Σ).
 * Σ may be singular, and p less than n.
 */
public final class Wishart implements FittingModelProvider {
  private static final int MAX_DEGREES = 10_000_000;

  static final Parameter<SymmetricMatrix> SIGMA =
      Parameter.matrix("sigma", "The covariance of a column of Y; positive semidefinite.");
  static final Parameter<Integer> DEGREES =
      Parameter.integer(
          "degrees-of-freedom",
          "The number of columns of Y.",
          Range.atLeast(1).atMost(MAX_DEGREES));
  static final Parameter<Double> ETA =
      Parameter.number("eta", "What is taken off the diagonal.", Range.atLeast(0)).withDefault(0.0);

  @Override
  public String name() {
    return "wishart";
  }

  @Override
  public String description() {
    return "A Wishart matrix YY', such as a sample covariance, less eta times the identity.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SIGMA, DEGREES, ETA);
  }

  @Override
  public Model create(Arguments arguments) {
    WishartSampler sampler = sampler(arguments);
    sampler.requireSemidefinite();
    return model(arguments, sampler);
  }

  /** Matches the mean pΣ − ηI. η is not estimated, since the mean cannot tell it from Σ. */
  @Override
  public Arguments fit(Samples samples, Arguments given) {
    SymmetricMatrix mean = samples.mean();
    double eta = given.get(ETA);
    SymmetricMatrix unshifted = eta == 0 ? mean : mean.plusIdentity(eta);
    int degrees =
        given
            .find(DEGREES)
            .orElseGet(
                () ->
                    samples
                        .rowsPerSample()
                        .orElseGet(() -> degreesFromScatter(samples, mean, unshifted)));
    Arguments fitted = given.with(DEGREES, degrees);
    return given.has(SIGMA) ? fitted : fitted.with(SIGMA, unshifted.times(1.0 / degrees));
  }

  @Override
  public Model fitModel(Samples samples, Arguments given) {
    Arguments fitted = fit(samples, given);
    return fitsSigmaToRows(samples, given) ? model(fitted, sampler(fitted)) : create(fitted);
  }

  /** A covariance of rows is semidefinite, so its O(n³) factor can wait for the first draw. */
  static boolean fitsSigmaToRows(Samples samples, Arguments given) {
    return !given.has(SIGMA) && samples.rowsPerSample().isPresent() && samples.count() > 0;
  }

  /** For W = YY' with mean A, E‖W − A‖²_F = (‖A‖²_F + (tr A)²) / p. */
  private static int degreesFromScatter(
      Samples samples, SymmetricMatrix mean, SymmetricMatrix unshifted) {
    double scatter = Scatter.of(samples, mean, DEGREES);
    double trace = MatrixAlgebra.trace(unshifted);
    double degrees = (MatrixAlgebra.squaredNorm(unshifted) + trace * trace) / scatter;
    if (!(degrees <= MAX_DEGREES)) {
      throw new InvalidInputException(
          "degrees-of-freedom cannot be fitted, since the samples hardly differ; give it under"
              + " model");
    }
    return (int) Math.max(1, Math.round(degrees));
  }

  static WishartSampler sampler(Arguments arguments) {
    return new WishartSampler(arguments.get(SIGMA), arguments.get(DEGREES), arguments.get(ETA));
  }

  /** Returns −ηI. */
  static SymmetricMatrix location(Arguments arguments) {
    double diagonal = 0 - arguments.get(ETA);
    return SymmetricMatrix.generate(
        arguments.get(SIGMA).dimension(), (i, j) -> i == j ? diagonal : 0);
  }

  private static Model model(Arguments arguments, WishartSampler sampler) {
    return Model.of(
        new UnitGamma(arguments.get(DEGREES) / 2.0),
        location(arguments),
        arguments.get(SIGMA).times(2),
        random -> sampler.draw(random, 1));
  }
}

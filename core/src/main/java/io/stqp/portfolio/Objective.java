package io.stqp.portfolio;

import io.stqp.counterpart.Uncertainty;
import io.stqp.model.Model;
import io.stqp.model.Samples;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.util.OptionalDouble;

/** What a portfolio minimises: λ·x'C̃x − r'x, or x'C̃x alone. Immutable. */
public final class Objective {
  private final OptionalDouble riskAversion;

  private Objective(OptionalDouble riskAversion) {
    this.riskAversion = riskAversion;
  }

  /** Returns the objective x'C̃x. */
  public static Objective minimumVariance() {
    return new Objective(OptionalDouble.empty());
  }

  /** Returns the objective λ·x'C̃x − r'x, for a risk aversion λ above 0. */
  public static Objective meanVariance(double riskAversion) {
    if (!(riskAversion > 0 && Double.isFinite(riskAversion))) {
      throw new InvalidInputException("risk-aversion must be above 0, but is " + riskAversion);
    }
    return new Objective(OptionalDouble.of(riskAversion));
  }

  /** Returns λ, which minimum variance does not have. */
  public OptionalDouble riskAversion() {
    return riskAversion;
  }

  /**
   * Returns the objective as a random matrix, which for mean-variance is λC̃ − ½(re' + er'). Its
   * realizations are the portfolio's samples, mapped alike.
   *
   * @param covariance a model of C̃
   */
  public Uncertainty uncertainty(Portfolio portfolio, Model covariance) {
    if (riskAversion.isEmpty()) {
      return new Outcomes(covariance, portfolio.samples());
    }
    double[] mean = portfolio.mean();
    SymmetricMatrix reward =
        SymmetricMatrix.generate(mean.length, (i, j) -> -0.5 * (mean[i] + mean[j]));
    double factor = riskAversion.getAsDouble();
    return new Outcomes(
        covariance.affine(factor, reward), portfolio.samples().affine(factor, reward));
  }

  /** Returns the objective for weights with this variance and this expected return. */
  double value(double variance, double expectedReturn) {
    return riskAversion.isEmpty()
        ? variance
        : riskAversion.getAsDouble() * variance - expectedReturn;
  }

  private record Outcomes(Model model, Samples samples) implements Uncertainty {
    @Override
    public Samples realizations() {
      if (samples.count() == 0) {
        throw new InvalidInputException(
            "this counterpart needs observed covariances, which take prices or returns with at"
                + " least horizon rows");
      }
      return samples;
    }
  }
}

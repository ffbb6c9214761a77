package io.stqp.engine;

import io.stqp.model.Distributions;
import io.stqp.model.Model;
import io.stqp.model.ModelProvider;
import io.stqp.model.RandomStreams;
import io.stqp.model.SampledModel;
import io.stqp.plugin.Arguments;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;

/** Offers a model by its sampler alone, so that its triple can judge what is decided on draws. */
record HiddenTriple(Model model) implements ModelProvider {
  /** Returns M + βG/√(χ²_ν/ν), with G from the Gaussian orthogonal ensemble. */
  static HiddenTriple student(SymmetricMatrix nominal, double beta, double degrees) {
    int n = nominal.dimension();
    boolean normal = Double.isInfinite(degrees);
    return new HiddenTriple(
        Model.of(
            Distributions.of(normal ? new NormalDistribution() : new TDistribution(degrees)),
            nominal,
            SymmetricMatrix.identity(n).times(Math.sqrt(2) * beta),
            random -> {
              double size =
                  normal
                      ? beta
                      : beta / Math.sqrt(RandomStreams.chiSquared(random, degrees) / degrees);
              return SymmetricMatrix.generate(
                  n,
                  (i, j) ->
                      nominal.get(i, j)
                          + size * (i == j ? Math.sqrt(2) : 1) * random.nextGaussian());
            }));
  }

  @Override
  public String name() {
    return "hidden";
  }

  @Override
  public String description() {
    return "A model without its triple.";
  }

  @Override
  public Model create(Arguments arguments) {
    return SampledModel.of(model::draw);
  }

  Engine engine() {
    return Engine.builder().plugin(this).threads(1).build();
  }

  /** Returns the matrix whose quadratic form is x'Q̃x where Z is z. */
  SymmetricMatrix at(double z) {
    return model.location().plus(z, model.scale());
  }

  /** Returns the true probability that a solution's value holds. */
  double coverage(Solution solution) {
    double[] x = solution.x();
    return model
        .distribution()
        .cdf(
            (solution.value() - model.location().quadraticForm(x))
                / model.scale().quadraticForm(x));
  }
}

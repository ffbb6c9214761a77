package io.stqp.goe;

import io.stqp.model.FittingModelProvider;
import io.stqp.model.Model;
import io.stqp.model.Samples;
import io.stqp.model.Scatter;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Range;
import io.stqp.problem.SymmetricMatrix;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Q̃ = Q_nom + βG, with G from the Gaussian orthogonal ensemble: G_ii ~ N(0, 2) and G_ij ~ N(0, 1).
 * The variance of x'Gx is 2‖x‖⁴, so the triple is (Φ, Q_nom, √2·|β|·I).
 */
public final class Goe implements FittingModelProvider {
  private static final double ROOT_TWO = Math.sqrt(2);

  private static final Parameter<SymmetricMatrix> NOMINAL =
      Parameter.matrix("nominal", "The expected matrix.");
  private static final Parameter<Double> BETA =
      Parameter.number("beta", "The standard deviation of an entry off the diagonal.", Range.ANY);

  @Override
  public String name() {
    return "goe";
  }

  @Override
  public String description() {
    return "A nominal matrix plus beta times a matrix of the Gaussian orthogonal ensemble.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(NOMINAL, BETA);
  }

  @Override
  public Model create(Arguments arguments) {
    SymmetricMatrix nominal = arguments.get(NOMINAL);
    double beta = arguments.get(BETA);
    double deviation = ROOT_TWO * Math.abs(beta);
    SymmetricMatrix scale =
        SymmetricMatrix.generate(nominal.dimension(), (i, j) -> i == j ? deviation : 0);
    return Model.of(new StandardNormal(), nominal, scale, random -> draw(nominal, beta, random));
  }

  /** Takes Q_nom as the mean, and β from E‖βG‖²_F = β²·n(n + 1). */
  @Override
  public Arguments fit(Samples samples, Arguments given) {
    SymmetricMatrix mean = samples.mean();
    Arguments fitted = given.has(NOMINAL) ? given : given.with(NOMINAL, mean);
    if (given.has(BETA)) {
      return fitted;
    }
    double n = mean.dimension();
    return fitted.with(BETA, Math.sqrt(Scatter.of(samples, mean, BETA) / (n * (n + 1))));
  }

  private static SymmetricMatrix draw(
      SymmetricMatrix nominal, double beta, RandomGenerator random) {
    double[][] rows = nominal.toArray();
    for (int i = 0; i < rows.length; i++) {
      perturb(rows, i, beta, random);
    }
    return SymmetricMatrix.adopt(rows);
  }

  private static void perturb(double[][] rows, int i, double beta, RandomGenerator random) {
    double[] row = rows[i];
    row[i] += ROOT_TWO * beta * random.nextGaussian();
    for (int j = i + 1; j < row.length; j++) {
      row[j] += beta * random.nextGaussian();
      rows[j][i] = row[j];
    }
  }
}

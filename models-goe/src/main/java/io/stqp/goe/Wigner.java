package io.stqp.goe;

import io.stqp.model.FittingModelProvider;
import io.stqp.model.Model;
import io.stqp.model.SampledModel;
import io.stqp.model.Samples;
import io.stqp.model.Scatter;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * Q̃ = Q_nom + noise, whose entries on and above the diagonal are independent, each with a standard
 * deviation of its own. In general it has no location-scale triple.
 */
public final class Wigner implements FittingModelProvider {
  private static final double ROOT_THREE = Math.sqrt(3);
  private static final double ROOT_HALF = Math.sqrt(0.5);

  private static final Parameter<SymmetricMatrix> NOMINAL =
      Parameter.matrix("nominal", "The expected matrix.");
  private static final Parameter<SymmetricMatrix> DEVIATION =
      Parameter.matrixOrNumber(
          "deviation", "The standard deviation of each entry, or one for all.");
  private static final Parameter<String> LAW =
      Parameter.choice("law", "The law of an entry.", "normal", "uniform", "laplace")
          .withDefault("normal");

  @Override
  public String name() {
    return "wigner";
  }

  @Override
  public String description() {
    return "A nominal matrix plus independent noise in each entry; known by its draws alone.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(NOMINAL, DEVIATION, LAW);
  }

  @Override
  public Model create(Arguments arguments) {
    SymmetricMatrix nominal = arguments.get(NOMINAL);
    SymmetricMatrix deviation = deviations(arguments.get(DEVIATION), nominal.dimension());
    ToDoubleFunction<RandomGenerator> law = standardised(arguments.get(LAW));
    return SampledModel.of(
            random ->
                SymmetricMatrix.generate(
                    nominal.dimension(),
                    (i, j) -> nominal.get(i, j) + deviation.get(i, j) * law.applyAsDouble(random)))
        .withMean(nominal);
  }

  /** Takes each entry's mean and standard deviation. The law is not estimated. */
  @Override
  public Arguments fit(Samples samples, Arguments given) {
    SymmetricMatrix mean = samples.mean();
    Arguments fitted = given.has(NOMINAL) ? given : given.with(NOMINAL, mean);
    return given.has(DEVIATION) ? fitted : fitted.with(DEVIATION, scatter(samples, mean));
  }

  private static SymmetricMatrix scatter(Samples samples, SymmetricMatrix mean) {
    Scatter.requireSamples(samples, DEVIATION);
    int n = mean.dimension();
    double[][] squares = new double[n][n];
    for (int k = 0; k < samples.count(); k++) {
      SymmetricMatrix noise = samples.get(k).plus(-1, mean);
      for (int i = 0; i < n; i++) {
        for (int j = i; j < n; j++) {
          squares[i][j] += noise.get(i, j) * noise.get(i, j);
        }
      }
    }
    return SymmetricMatrix.generate(n, (i, j) -> Math.sqrt(squares[i][j] / (samples.count() - 1)));
  }

  private static SymmetricMatrix deviations(SymmetricMatrix given, int dimension) {
    boolean oneForAll = given.dimension() == 1;
    if (!oneForAll && given.dimension() != dimension) {
      throw new InvalidInputException(
          "deviation has dimension "
              + given.dimension()
              + ", but nominal has dimension "
              + dimension);
    }
    return SymmetricMatrix.generate(
        dimension,
        (i, j) -> {
          double deviation = oneForAll ? given.get(0, 0) : given.get(i, j);
          if (deviation < 0) {
            String place = oneForAll ? "" : " in row " + (i + 1) + ", column " + (j + 1);
            throw new InvalidInputException(
                "deviation must be at least 0, but is " + deviation + place);
          }
          return deviation;
        });
  }

  /** Returns a law with mean 0 and variance 1. */
  private static ToDoubleFunction<RandomGenerator> standardised(String law) {
    return switch (law) {
      case "uniform" -> random -> ROOT_THREE * (2 * random.nextDouble() - 1);
      case "laplace" ->
          random -> (random.nextLong() < 0 ? -ROOT_HALF : ROOT_HALF) * random.nextExponential();
      default -> RandomGenerator::nextGaussian;
    };
  }
}

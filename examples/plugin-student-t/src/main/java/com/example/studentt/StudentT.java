package com.example.studentt;

import io.stqp.model.Distributions;
import io.stqp.model.Model;
import io.stqp.model.ModelProvider;
import io.stqp.model.RandomStreams;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Range;
import io.stqp.problem.SymmetricMatrix;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.TDistribution;

/** Q̃ = Q_nom + βG/√(χ²_ν/ν), with G from the Gaussian orthogonal ensemble. */
public final class StudentT implements ModelProvider {
  private static final Parameter<SymmetricMatrix> NOMINAL =
      Parameter.matrix("nominal", "The centre of the distribution.");
  private static final Parameter<Double> BETA =
      Parameter.number("beta", "The size of the noise.", Range.ANY);
  private static final Parameter<Double> DEGREES =
      Parameter.number("degrees-of-freedom", "The fewer, the heavier the tails.", Range.above(0));

  @Override
  public String name() {
    return "student-t";
  }

  @Override
  public String description() {
    return "A nominal matrix plus noise with the heavy tails of Student's t.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(NOMINAL, BETA, DEGREES);
  }

  @Override
  public Model create(Arguments arguments) {
    SymmetricMatrix nominal = arguments.get(NOMINAL);
    double beta = arguments.get(BETA);
    double degrees = arguments.get(DEGREES);
    int n = nominal.dimension();
    return Model.of(
        Distributions.of(new TDistribution(degrees)),
        nominal,
        SymmetricMatrix.identity(n).times(Math.sqrt(2) * Math.abs(beta)),
        random -> {
          double divisor = Math.sqrt(RandomStreams.chiSquared(random, degrees) / degrees);
          return nominal.plus(beta / divisor, gaussian(n, random));
        });
  }

  private static SymmetricMatrix gaussian(int n, RandomGenerator random) {
    return SymmetricMatrix.generate(
        n, (i, j) -> (i == j ? Math.sqrt(2) : 1) * random.nextGaussian());
  }
}

package io.stqp.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.model.Distributions;
import io.stqp.model.FittingModelProvider;
import io.stqp.model.Model;
import io.stqp.model.ModelProvider;
import io.stqp.model.Samples;
import io.stqp.model.Scatter;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Range;
import io.stqp.problem.SymmetricMatrix;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** Honest fits pass the contract, complete or not, and sham ones fail it. */
class ModelContractTest {
  private static final Parameter<SymmetricMatrix> CENTRE = Parameter.matrix("centre", "The mean.");
  private static final Parameter<Double> SIZE =
      Parameter.number("size", "The size of the noise.", Range.atLeast(0));
  private static final SymmetricMatrix IDENTITY = SymmetricMatrix.identity(3);

  /** The centre plus a normal multiple of I. */
  private record NoisyDiagonal(BiFunction<Samples, Arguments, Arguments> fit)
      implements FittingModelProvider {
    @Override
    public String name() {
      return "noisy-diagonal";
    }

    @Override
    public String description() {
      return "A matrix plus a normal multiple of the identity.";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(CENTRE, SIZE);
    }

    @Override
    public Model create(Arguments arguments) {
      SymmetricMatrix centre = arguments.get(CENTRE);
      double size = arguments.get(SIZE);
      return Model.of(
          Distributions.of(new NormalDistribution()),
          centre,
          IDENTITY.times(size),
          random -> centre.plusIdentity(size * random.nextGaussian()));
    }

    @Override
    public Arguments fit(Samples samples, Arguments given) {
      return fit.apply(samples, given);
    }
  }

  @Test
  void passesACompleteFit() {
    assertPasses((samples, given) -> withSize(samples, withCentre(samples, given), 1));
  }

  @Test
  void passesAFitThatLeavesAParameterToTheUser() {
    assertPasses(ModelContractTest::withCentre);
    assertPasses((samples, given) -> withCentre(samples, given.with(SIZE, given.get(SIZE))));
  }

  @Test
  void failsAFitThatReturnsItsArgument() {
    assertFails((samples, given) -> given, "estimates no parameter");
  }

  @Test
  void failsAFitThatIgnoresTheSamplesEvenIfItGuessesRight() {
    assertFails(
        (samples, given) -> given.with(CENTRE, IDENTITY).with(SIZE, 2.0), "ignores the samples");
  }

  @Test
  void failsAWrongEstimate() {
    assertFails((samples, given) -> withSize(samples, withCentre(samples, given), 9), "p-value");
  }

  private static Arguments withCentre(Samples samples, Arguments given) {
    return given.has(CENTRE) ? given : given.with(CENTRE, samples.mean());
  }

  private static Arguments withSize(Samples samples, Arguments given, double distortion) {
    double size = Math.sqrt(Scatter.of(samples, samples.mean(), SIZE) / IDENTITY.dimension());
    return given.has(SIZE) ? given : given.with(SIZE, distortion * size);
  }

  private static void assertPasses(BiFunction<Samples, Arguments, Arguments> fit) {
    assertThatCode(contract(fit)::fitEstimatesWhatWasLeftOut).doesNotThrowAnyException();
  }

  private static void assertFails(BiFunction<Samples, Arguments, Arguments> fit, String cause) {
    assertThatThrownBy(contract(fit)::fitEstimatesWhatWasLeftOut)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(cause);
  }

  private static ModelContract contract(BiFunction<Samples, Arguments, Arguments> fit) {
    return new ModelContract() {
      @Override
      protected ModelProvider provider() {
        return new NoisyDiagonal(fit);
      }

      @Override
      protected List<Map<String, ?>> examples() {
        return List.of(Map.of("centre", IDENTITY, "size", 2));
      }
    };
  }
}

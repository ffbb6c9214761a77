package io.stqp.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.CounterpartProvider;
import io.stqp.counterpart.Uncertainty;
import io.stqp.model.Distribution;
import io.stqp.model.Distributions;
import io.stqp.model.Model;
import io.stqp.model.SampledModel;
import io.stqp.model.Samples;
import io.stqp.plugin.Arguments;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.CauchyDistribution;
import org.apache.commons.math3.distribution.GumbelDistribution;
import org.junit.jupiter.api.Test;

/**
 * What a counterpart plugin must do. It is tried on models of dimension 3 that no built-in plugin
 * provides, so a matrix among its arguments must have that dimension.
 */
public abstract class CounterpartContract extends PluginContract<CounterpartProvider> {
  private static final SymmetricMatrix LOCATION =
      SymmetricMatrix.of(new double[][] {{1, 0, 3}, {0, 1, -3}, {3, -3, 0.6}});
  private static final double[][] POINTS = {
    {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0.5, 0.5, 0}, {0, 0.5, 0.5}, {0.2, 0.3, 0.5}
  };

  /** Creates the contract. */
  protected CounterpartContract() {
    super(CounterpartProvider.class, "type");
  }

  /** Returns one or more complete sets of arguments by name. */
  protected abstract List<Map<String, ?>> examples();

  @Test
  public void givesTheSameProblemOnAnyThread() {
    assertThat(examples()).as("examples").isNotEmpty();
    Uncertainty uncertainty = uncertainty(skewed(), 0.5);
    for (Map<String, ?> example : examples()) {
      SymmetricMatrix matrix = reformulate(uncertainty, example).matrix();
      assertThat(matrix.dimension()).as("dimension for %s", example).isEqualTo(3);
      assertThat(IntStream.range(0, 8).parallel().mapToObj(k -> reformulate(uncertainty, example)))
          .allMatch(again -> again.matrix().equals(matrix), "the same matrix for " + example);
    }
  }

  @Test
  public void keepsTheLevelThatItPromises() {
    Uncertainty uncertainty = uncertainty(skewed(), 0.5);
    Model model = uncertainty.model();
    for (Map<String, ?> example : examples()) {
      Counterpart counterpart = reformulate(uncertainty, example);
      for (double[] x : POINTS) {
        double margin = counterpart.matrix().quadraticForm(x) - LOCATION.quadraticForm(x);
        assertThat(model.distribution().cdf(margin / model.scale().quadraticForm(x)))
            .as("the probability that the value holds, for %s", example)
            .isGreaterThanOrEqualTo(counterpart.level().orElse(0) - 1e-9);
      }
    }
  }

  @Test
  public void acceptsAModelWithoutRandomness() {
    for (Map<String, ?> example : examples()) {
      assertThat(reformulate(uncertainty(skewed(), 0), example).derived().values())
          .as("derived figures for %s", example)
          .allMatch(Double::isFinite);
    }
  }

  @Test
  public void worksWithoutMomentsOrNamesTheOneItNeeds() {
    Uncertainty heavy = uncertainty(Distributions.of(new CauchyDistribution(null, 0, 1)), 0.5);
    for (Map<String, ?> example : examples()) {
      try {
        assertThat(reformulate(heavy, example).derived().values()).allMatch(Double::isFinite);
      } catch (InvalidInputException refusal) {
        assertThat(refusal.getMessage())
            .as("the refusal of a Cauchy model for %s", example)
            .containsPattern("mean|variance|deviation|shortfall|moment");
      }
    }
  }

  @Test
  public void worksWithoutATripleOrSaysThatItNeedsOne() {
    Uncertainty full = uncertainty(skewed(), 0.5);
    Model sampled = SampledModel.of(full.model()::draw).withMean(full.model().mean());
    for (Map<String, ?> example : examples()) {
      try {
        Counterpart counterpart =
            reformulate(Uncertainty.of(sampled, full.realizations()), example);
        if (counterpart.risk().isEmpty()) {
          assertThat(counterpart.matrix().dimension()).as("dimension for %s", example).isEqualTo(3);
        }
      } catch (InvalidInputException refusal) {
        assertThat(refusal.getMessage())
            .as("the refusal of a sampled model for %s", example)
            .contains("triple");
      }
    }
  }

  private Counterpart reformulate(Uncertainty uncertainty, Map<String, ?> example) {
    return provider().reformulate(uncertainty, Arguments.of(provider(), example));
  }

  private static Distribution skewed() {
    return Distributions.of(new GumbelDistribution(null, 1, 2));
  }

  /** Q̃ = M + ZS with Z from F, which has the triple (F, M, S). */
  private static Uncertainty uncertainty(Distribution law, double size) {
    SymmetricMatrix scale = SymmetricMatrix.identity(3).times(size);
    Model model =
        Model.of(
            law,
            LOCATION,
            scale,
            random -> LOCATION.plus(law.quantile(random.nextDouble()), scale));
    return Uncertainty.of(model, Samples.drawn(model, 20, 1));
  }
}

package io.stqp.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.check.Finding;
import io.stqp.check.ModelCheck;
import io.stqp.model.FittedModel;
import io.stqp.model.FittingModelProvider;
import io.stqp.model.Model;
import io.stqp.model.ModelProvider;
import io.stqp.model.Samples;
import io.stqp.plugin.Arguments;
import io.stqp.problem.SymmetricMatrix;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/**
 * What a model plugin must do, with a triple or without: the tests of {@code stqp check-model}, and
 * a few more.
 */
public abstract class ModelContract extends PluginContract<ModelProvider> {
  private static final long SEED = 1;

  /** Creates the contract. */
  protected ModelContract() {
    super(ModelProvider.class, "type", "samples");
  }

  /** Returns one or more complete sets of arguments by name. Small matrices are enough. */
  protected abstract List<Map<String, ?>> examples();

  /** Tests what the model declares of its draws: its triple, or else its mean. */
  @Test
  public void tripleMatchesSampler() {
    assertThat(examples()).as("examples").isNotEmpty();
    for (Map<String, ?> example : examples()) {
      List<Finding> findings = ModelCheck.run(model(example), SEED).findings();
      assertThat(findings.stream().filter(finding -> !finding.passed()))
          .as("failed checks for %s", example)
          .isEmpty();
    }
  }

  @Test
  public void drawsTheSameOnAnyThread() {
    for (Map<String, ?> example : examples()) {
      Samples shared = Samples.drawn(model(example), 200, SEED);
      List<SymmetricMatrix> parallel =
          IntStream.range(0, shared.count()).parallel().mapToObj(shared::get).toList();
      Samples alone = Samples.drawn(model(example), shared.count(), SEED);
      for (int k = 0; k < alone.count(); k++) {
        assertThat(parallel.get(k)).as("draw %d of %s", k, example).isEqualTo(alone.get(k));
      }
    }
  }

  @Test
  public void fitKeepsWhatWasGiven() {
    Assumptions.assumeTrue(provider() instanceof FittingModelProvider, "the plugin does not fit");
    for (Map<String, ?> example : examples()) {
      Samples samples = Samples.drawn(model(example), 200, SEED);
      Arguments given = Arguments.of(provider(), example);
      FittedModel fitted = FittedModel.of(provider(), samples, given);
      assertThat(fitted.arguments().asMap()).containsAllEntriesOf(given.asMap());
      FitTrial.assertDescribes(fitted.model(), samples, "the fit to draws of " + example);
    }
  }

  /**
   * Fits draws of each example with no parameter left out, each in turn, and all of them. A plugin
   * need not estimate every parameter, but it must estimate some, and from the samples.
   */
  @Test
  public void fitEstimatesWhatWasLeftOut() {
    Assumptions.assumeTrue(provider() instanceof FittingModelProvider, "the plugin does not fit");
    List<FitTrial> trials =
        examples().stream()
            .flatMap(example -> FitTrial.all((FittingModelProvider) provider(), example).stream())
            .toList();
    Assumptions.assumeTrue(
        trials.stream().anyMatch(trial -> trial.estimates() || trial.leavesOutSomething()),
        "the plugin refuses to estimate anything from drawn samples");
    assertThat(trials.stream().anyMatch(FitTrial::estimates))
        .withFailMessage("fit estimates no parameter: it returns only what it was given")
        .isTrue();
    assertThat(trials.stream().anyMatch(FitTrial::dependsOnTheSamples))
        .withFailMessage("fit ignores the samples: other samples give the same estimates")
        .isTrue();
    trials.forEach(FitTrial::verify);
  }

  private Model model(Map<String, ?> example) {
    return provider().create(Arguments.of(provider(), example));
  }
}

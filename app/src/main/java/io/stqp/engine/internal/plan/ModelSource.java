package io.stqp.engine.internal.plan;

import io.stqp.engine.internal.plugin.CheckedModelProvider;
import io.stqp.model.FittedModel;
import io.stqp.model.Model;
import io.stqp.model.ModelProvider;
import io.stqp.model.Samples;
import io.stqp.plugin.Arguments;
import java.util.List;
import java.util.Optional;

/**
 * Makes the model of each instance: from the given arguments, and fitted where there are samples.
 */
public final class ModelSource {
  /** A model with the arguments behind it, of which some may have been estimated. */
  public record Made(Model model, Arguments arguments, List<String> estimated) {}

  private final GivenArguments given;
  private final ModelProvider provider;
  private final Optional<Samples> samples;
  private final long firstSeed;
  private final Made first;
  private final Optional<ScaleCheck> scaleCheck;

  /** Makes the first instance at once, so that bad arguments show before any work. */
  ModelSource(
      GivenArguments given,
      Optional<Samples> samples,
      long firstSeed,
      Optional<ScaleCheck> scaleCheck) {
    this.scaleCheck = scaleCheck;
    this.given = given;
    this.provider = CheckedModelProvider.of(given.plugin());
    this.samples = samples;
    this.firstSeed = firstSeed;
    this.first = make(firstSeed, 0);
  }

  ModelProvider provider() {
    return provider;
  }

  GivenArguments given() {
    return given;
  }

  /** Returns what the model was fitted to. Moments give samples with a mean but no matrices. */
  public Optional<Samples> samples() {
    return samples;
  }

  public Made first() {
    return first;
  }

  Model model(long seed, int instance) {
    if (!given.isRandom() || (seed == firstSeed && instance == 0)) {
      return first.model();
    }
    Model model = make(seed, instance).model();
    if (model.hasTriple()
        && !(first.model().hasTriple() && model.scale().equals(first.model().scale()))) {
      // A refusal ends the run. That a proof is too hard was said of the first instance.
      scaleCheck.ifPresent(check -> check.prove(model.scale()));
    }
    return model;
  }

  private Made make(long seed, int instance) {
    Arguments arguments = given.draw(seed, instance);
    if (samples.isEmpty()) {
      return new Made(provider.create(arguments), arguments, List.of());
    }
    FittedModel fitted = FittedModel.of(provider, samples.get(), arguments);
    return new Made(fitted.model(), fitted.arguments(), fitted.estimated());
  }
}

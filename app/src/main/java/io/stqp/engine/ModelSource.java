package io.stqp.engine;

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
final class ModelSource {
  /** A model with the arguments behind it, of which some may have been estimated. */
  record Made(Model model, Arguments arguments, List<String> estimated) {}

  private final GivenArguments given;
  private final ModelProvider provider;
  private final Optional<Samples> samples;
  private final long firstSeed;
  private final Made first;

  /** Makes the first instance at once, so that bad arguments show before any work. */
  ModelSource(GivenArguments given, Optional<Samples> samples, long firstSeed) {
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
  Optional<Samples> samples() {
    return samples;
  }

  Made first() {
    return first;
  }

  Model model(long seed, int instance) {
    boolean same = !given.isRandom() || (seed == firstSeed && instance == 0);
    return (same ? first : make(seed, instance)).model();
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

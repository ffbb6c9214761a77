package io.stqp.engine.internal.plugin;

import io.stqp.model.Distribution;
import io.stqp.model.Model;
import io.stqp.model.SampledModel;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** A plugin's model, whose failures name the plugin and whose matrices have one dimension. */
final class CheckedModel implements Model {
  private final PluginGuard guard;
  private final Model model;
  private final SymmetricMatrix location;
  private final SymmetricMatrix scale;
  private final Distribution distribution;

  private CheckedModel(PluginGuard guard, Model model) {
    this.guard = guard;
    this.model = model;
    this.location = guard.call(model::location);
    this.scale = sized(model::scale);
    this.distribution = new CheckedDistribution(guard, guard.call(model::distribution));
  }

  /** Guards a model. One without a triple stays a {@link SampledModel}. */
  static Model of(PluginGuard guard, Model model) {
    if (!(model instanceof SampledModel sampled)) {
      if (!guard.call(model::hasTriple)) {
        throw guard.wrong("gave a model without a triple that is no SampledModel");
      }
      return new CheckedModel(guard, model);
    }
    if (sampled.observations().isPresent()) {
      return sampled;
    }
    SampledModel guarded = SampledModel.of(random -> draw(guard, sampled, random));
    return sampled.isMeanGiven() ? guarded.withMean(sampled.mean()) : guarded;
  }

  @Override
  public Distribution distribution() {
    return distribution;
  }

  @Override
  public SymmetricMatrix location() {
    return location;
  }

  @Override
  public SymmetricMatrix scale() {
    return scale;
  }

  @Override
  public SymmetricMatrix mean() {
    return sized(model::mean);
  }

  @Override
  public SymmetricMatrix draw(RandomGenerator random) {
    return sized(() -> model.draw(random));
  }

  /** The arguments were accepted, so a matrix that cannot be built is the sampler's fault. */
  private static SymmetricMatrix draw(
      PluginGuard guard, SampledModel model, RandomGenerator random) {
    try {
      return sized(guard, model.dimension(), () -> model.draw(random));
    } catch (InvalidInputException e) {
      throw guard.wrong("drew a faulty matrix: " + e.getMessage());
    }
  }

  private SymmetricMatrix sized(Supplier<SymmetricMatrix> call) {
    return sized(guard, location.dimension(), call);
  }

  private static SymmetricMatrix sized(
      PluginGuard guard, int dimension, Supplier<SymmetricMatrix> call) {
    SymmetricMatrix matrix = guard.call(call);
    if (matrix.dimension() != dimension) {
      throw guard.wrong("gave matrices of dimensions " + dimension + " and " + matrix.dimension());
    }
    return matrix;
  }

  /** It remembers the moments, which a plugin may have to integrate for. */
  private static final class CheckedDistribution implements Distribution {
    private final PluginGuard guard;
    private final Distribution law;
    private final Map<String, Double> moments = new ConcurrentHashMap<>();

    CheckedDistribution(PluginGuard guard, Distribution law) {
      this.guard = guard;
      this.law = law;
    }

    @Override
    public double cdf(double t) {
      return guard.call(() -> law.cdf(t));
    }

    @Override
    public double quantile(double p) {
      double quantile = guard.call(() -> law.quantile(p));
      if (Double.isNaN(quantile)) {
        throw guard.wrong("gave NaN as the quantile at " + p);
      }
      return quantile;
    }

    @Override
    public double mean() {
      return moments.computeIfAbsent("mean", key -> guard.call(law::mean));
    }

    @Override
    public double standardDeviation() {
      return moments.computeIfAbsent("deviation", key -> guard.call(law::standardDeviation));
    }

    @Override
    public double expectedShortfall(double alpha) {
      return guard.call(() -> law.expectedShortfall(alpha));
    }
  }
}

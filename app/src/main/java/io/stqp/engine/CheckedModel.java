package io.stqp.engine;

import io.stqp.model.Distribution;
import io.stqp.model.Model;
import io.stqp.problem.SymmetricMatrix;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** A plugin's model, whose failures name the plugin and whose matrices have one dimension. */
final class CheckedModel implements Model {
  private final Blame blame;
  private final Model model;
  private final SymmetricMatrix location;
  private final SymmetricMatrix scale;
  private final Distribution distribution;

  CheckedModel(Blame blame, Model model) {
    this.blame = blame;
    this.model = model;
    this.location = blame.call(model::location);
    this.scale = sized(model::scale);
    this.distribution = new CheckedDistribution(blame, blame.call(model::distribution));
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

  private SymmetricMatrix sized(Supplier<SymmetricMatrix> call) {
    SymmetricMatrix matrix = blame.call(call);
    if (matrix.dimension() != location.dimension()) {
      throw blame.wrong(
          "gave matrices of dimensions " + location.dimension() + " and " + matrix.dimension());
    }
    return matrix;
  }

  /** It remembers the moments, which a plugin may have to integrate for. */
  private static final class CheckedDistribution implements Distribution {
    private final Blame blame;
    private final Distribution law;
    private final Map<String, Double> moments = new ConcurrentHashMap<>();

    CheckedDistribution(Blame blame, Distribution law) {
      this.blame = blame;
      this.law = law;
    }

    @Override
    public double cdf(double t) {
      return blame.call(() -> law.cdf(t));
    }

    @Override
    public double quantile(double p) {
      double quantile = blame.call(() -> law.quantile(p));
      if (Double.isNaN(quantile)) {
        throw blame.wrong("gave NaN as the quantile at " + p);
      }
      return quantile;
    }

    @Override
    public double mean() {
      return moments.computeIfAbsent("mean", key -> blame.call(law::mean));
    }

    @Override
    public double standardDeviation() {
      return moments.computeIfAbsent("deviation", key -> blame.call(law::standardDeviation));
    }

    @Override
    public double expectedShortfall(double alpha) {
      return blame.call(() -> law.expectedShortfall(alpha));
    }
  }
}

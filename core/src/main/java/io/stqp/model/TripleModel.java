package io.stqp.model;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A model put together from its parts. It keeps its mean, which many counterparts start from. */
final class TripleModel implements Model {
  private final Distribution distribution;
  private final SymmetricMatrix location;
  private final SymmetricMatrix scale;
  private final Function<RandomGenerator, SymmetricMatrix> sampler;
  private volatile @Nullable SymmetricMatrix mean;

  TripleModel(
      Distribution distribution,
      SymmetricMatrix location,
      SymmetricMatrix scale,
      Function<RandomGenerator, SymmetricMatrix> sampler) {
    if (location.dimension() != scale.dimension()) {
      throw new InvalidInputException(
          "the location has dimension "
              + location.dimension()
              + ", but the scale has dimension "
              + scale.dimension());
    }
    this.distribution = distribution;
    this.location = location;
    this.scale = scale;
    this.sampler = sampler;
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
  public SymmetricMatrix draw(RandomGenerator random) {
    return sampler.apply(random);
  }

  @Override
  public SymmetricMatrix mean() {
    SymmetricMatrix known = mean;
    if (known == null) {
      known = Model.super.mean();
      mean = known;
    }
    return known;
  }
}

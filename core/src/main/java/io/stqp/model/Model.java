package io.stqp.model;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * A random matrix Q̃ with a location-scale triple (F, M, S): for every x on the simplex, P[x'Q̃x ≤
 * t] = F((t − x'Mx) / x'Sx). Where x'Sx is 0, x'Q̃x equals x'Mx. Implementations are immutable.
 *
 * <p>For a law without a triple, use {@link SampledModel}.
 */
public interface Model {
  /**
   * Returns the model with the triple (F, M, S) and a sampler.
   *
   * @param sampler draws Q̃ with no other randomness than its argument's, from any thread
   * @throws InvalidInputException if M and S differ in dimension
   */
  static Model of(
      Distribution distribution,
      SymmetricMatrix location,
      SymmetricMatrix scale,
      Function<RandomGenerator, SymmetricMatrix> sampler) {
    return new TripleModel(distribution, location, scale, sampler);
  }

  /** Returns F. */
  Distribution distribution();

  /** Returns M. */
  SymmetricMatrix location();

  /** Returns S. */
  SymmetricMatrix scale();

  /** Draws Q̃, taking all randomness from the generator. */
  SymmetricMatrix draw(RandomGenerator random);

  /**
   * Tells whether F, M and S exist. They do unless this is a {@link SampledModel}; do not override
   * it.
   */
  default boolean hasTriple() {
    return !(this instanceof SampledModel);
  }

  /** Tells whether {@link #mean} exists. */
  default boolean hasMean() {
    return Double.isFinite(distribution().mean());
  }

  /** Returns the number of weights. */
  default int dimension() {
    return location().dimension();
  }

  /**
   * Returns E[Q̃] = M + m_F·S.
   *
   * @throws InvalidInputException if F has no mean
   */
  default SymmetricMatrix mean() {
    double mean = distribution().mean();
    if (!Double.isFinite(mean)) {
      throw new InvalidInputException("the model's distribution has no mean");
    }
    return mean == 0 ? location() : location().plus(mean, scale());
  }

  /**
   * Returns the model of λQ̃ + D, which has the triple (F, λM + D, λS).
   *
   * @param factor λ, above 0
   * @param shift D
   */
  default Model affine(double factor, SymmetricMatrix shift) {
    AffineMap map = new AffineMap(factor, shift);
    return of(
        distribution(),
        map.apply(location()),
        scale().times(factor),
        random -> map.apply(draw(random)));
  }
}

package io.stqp.model;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A random matrix that is known by its draws alone. It has no triple, so {@link #distribution},
 * {@link #location} and {@link #scale} refuse. Immutable.
 *
 * <pre>{@code
 * SampledModel.of(random -> SymmetricMatrix.generate(5, (i, j) -> random.nextExponential()))
 * }</pre>
 */
public final class SampledModel implements Model {
  private final int dimension;
  private final Function<RandomGenerator, SymmetricMatrix> sampler;
  private final @Nullable Samples observations;
  private final boolean meanIsGiven;
  private final Supplier<Optional<SymmetricMatrix>> meanSource;

  private SampledModel(
      int dimension,
      Function<RandomGenerator, SymmetricMatrix> sampler,
      @Nullable Samples observations,
      boolean meanIsGiven,
      Supplier<Optional<SymmetricMatrix>> meanSource) {
    this.dimension = dimension;
    this.sampler = sampler;
    this.observations = observations;
    this.meanIsGiven = meanIsGiven;
    this.meanSource = meanSource;
  }

  /**
   * Returns the model of a sampler. Its mean is estimated from draws unless {@link #withMean} gives
   * it.
   *
   * @param sampler draws Q̃ with no other randomness than its argument's, from any thread
   */
  public static SampledModel of(Function<RandomGenerator, SymmetricMatrix> sampler) {
    int dimension =
        Objects.requireNonNull(sampler.apply(RandomStreams.open(0)), "the sampler gave null")
            .dimension();
    return new SampledModel(dimension, sampler, null, false, new MeanEstimate(dimension, sampler));
  }

  /**
   * Returns the model that picks one of these matrices, each as likely as the others. A promise
   * under it is about the law that they came from.
   *
   * @throws InvalidInputException if there are none
   */
  public static SampledModel observed(Samples samples) {
    if (samples.count() == 0) {
      throw new InvalidInputException(
          "there are no observed matrices: a portfolio needs prices or returns of at least horizon"
              + " rows for them");
    }
    // A portfolio's own mean is its estimated covariance, which is not the average of its blocks.
    SymmetricMatrix mean = new IndexedSamples(samples.count(), samples::get).mean();
    return new SampledModel(
        mean.dimension(),
        random -> samples.get((int) (random.nextDouble() * samples.count())),
        samples,
        true,
        () -> Optional.of(mean));
  }

  /**
   * Returns this model with E[Q̃] known exactly.
   *
   * @throws InvalidInputException if its dimension is not that of the draws
   */
  public SampledModel withMean(SymmetricMatrix mean) {
    if (mean.dimension() != dimension) {
      throw new InvalidInputException(
          "the mean has dimension " + mean.dimension() + ", but a draw has dimension " + dimension);
    }
    return new SampledModel(dimension, sampler, observations, true, () -> Optional.of(mean));
  }

  /** Tells whether {@link #mean} was given, and not estimated from draws. */
  public boolean isMeanGiven() {
    return meanIsGiven;
  }

  /** Returns the matrices that the draws are picked from, if they were {@link #observed}. */
  public Optional<Samples> observations() {
    return Optional.ofNullable(observations);
  }

  @Override
  public SymmetricMatrix draw(RandomGenerator random) {
    return sampler.apply(random);
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public boolean hasMean() {
    return meanSource.get().isPresent();
  }

  @Override
  public SymmetricMatrix mean() {
    return meanSource
        .get()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the model gives no mean, and its draws have tails too heavy to estimate one;"
                        + " cce needs none"));
  }

  @Override
  public SampledModel affine(double factor, SymmetricMatrix shift) {
    AffineMap map = new AffineMap(factor, shift);
    return new SampledModel(
        dimension,
        sampler.andThen(map::apply),
        observations == null ? null : map.apply(observations),
        meanIsGiven,
        () -> meanSource.get().map(map::apply));
  }

  @Override
  public Distribution distribution() {
    throw noTriple();
  }

  @Override
  public SymmetricMatrix location() {
    throw noTriple();
  }

  @Override
  public SymmetricMatrix scale() {
    throw noTriple();
  }

  private static InvalidInputException noTriple() {
    return new InvalidInputException(
        "it needs a location-scale triple (F, M, S), but the model is known by its draws alone");
  }
}

package io.stqp.model;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Independent random streams, each named by a seed and a path such as (purpose, instance,
 * realization). Their numbers depend on neither the threads nor the JDK.
 */
public final class RandomStreams {
  private RandomStreams() {}

  /** Returns the seed that a path names under another seed. */
  public static long derive(long seed, long... path) {
    long state = new SplitMix64(seed).nextLong();
    for (long step : path) {
      state = new SplitMix64(state + step).nextLong();
    }
    return state;
  }

  /** Returns a new generator, for one thread, at the start of the stream that a path names. */
  public static RandomGenerator open(long seed, long... path) {
    SplitMix64 state = new SplitMix64(derive(seed, path));
    return new Stream(
        new XoShiRo256PlusPlus(
            state.nextLong(), state.nextLong(), state.nextLong(), state.nextLong()));
  }

  /** Draws from the χ² distribution, which {@link RandomGenerator} lacks. */
  public static double chiSquared(RandomGenerator random, double degreesOfFreedom) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, degreesOfFreedom / 2, 2)
        .sample();
  }

  private static final class Stream implements RandomGenerator {
    private final UniformRandomProvider source;
    private final ZigguratSampler.NormalizedGaussian gaussian;

    Stream(UniformRandomProvider source) {
      this.source = source;
      this.gaussian = ZigguratSampler.NormalizedGaussian.of(source);
    }

    @Override
    public long nextLong() {
      return source.nextLong();
    }

    @Override
    public double nextDouble() {
      return source.nextDouble();
    }

    @Override
    public double nextGaussian() {
      return gaussian.sample();
    }

    @Override
    public double nextGaussian(double mean, double deviation) {
      return mean + deviation * gaussian.sample();
    }

    @Override
    public double nextExponential() {
      return ZigguratSampler.Exponential.of(source).sample();
    }
  }
}

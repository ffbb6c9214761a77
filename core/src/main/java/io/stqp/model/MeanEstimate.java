package io.stqp.model;

import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Matrices;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The average of a sampler's draws, found once and on streams that no scenario's seed changes. It
 * is empty where the draws suggest that there is no mean.
 */
final class MeanEstimate implements Supplier<Optional<SymmetricMatrix>> {
  private static final int MOST_DRAWS = 20_000;
  private static final int FEWEST_DRAWS = 2000;

  /** The matrix entries to draw in all, unless that leaves too few draws. */
  private static final double ENTRIES = 4e8;

  /** A tail P[size > t] ~ t^−a has a mean for a above 1, which averages approach slowly near 1. */
  private static final double LEAST_TAIL_INDEX = 1.3;

  private static final long SEED = Long.MIN_VALUE;

  private final int dimension;
  private final Function<RandomGenerator, SymmetricMatrix> sampler;
  private boolean tried;
  private @Nullable SymmetricMatrix mean;

  MeanEstimate(int dimension, Function<RandomGenerator, SymmetricMatrix> sampler) {
    this.dimension = dimension;
    this.sampler = sampler;
  }

  @Override
  public synchronized Optional<SymmetricMatrix> get() {
    if (!tried) {
      mean = estimate();
      tried = true;
    }
    return Optional.ofNullable(mean);
  }

  /** Sums the differences from the first draw, so that entries without noise stay exact. */
  private @Nullable SymmetricMatrix estimate() {
    int count = (int) Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, ENTRIES / dimension / dimension));
    SymmetricMatrix first = sampler.apply(RandomStreams.open(SEED, 0));
    double[][] sum = new double[dimension][dimension];
    double[] steps = new double[count - 1];
    SymmetricMatrix before = first;
    for (int k = 1; k < count; k++) {
      SymmetricMatrix draw = sampler.apply(RandomStreams.open(SEED, k));
      SymmetricMatrix noise = draw.plus(-1, first);
      for (int i = 0; i < dimension; i++) {
        noise.addRow(i, 1, sum[i]);
      }
      steps[k - 1] = Math.sqrt(Matrices.squaredDistance(draw, before));
      before = draw;
    }
    Arrays.sort(steps);
    // Rare jumps look like a heavy tail at one depth, but not at two.
    boolean heavy = isHeavy(steps, count / 20) && isHeavy(steps, count / 100);
    return heavy ? null : first.plus(1.0 / count, SymmetricMatrix.adopt(sum));
  }

  /** Applies Hill's estimate of the tail index to the largest of some sorted sizes. */
  private static boolean isHeavy(double[] sizes, int largest) {
    double base = sizes[sizes.length - 1 - largest];
    double logs = 0;
    for (int k = 1; k <= largest; k++) {
      logs += Math.log(sizes[sizes.length - k] / base);
    }
    return base > 0 && largest / logs < LEAST_TAIL_INDEX;
  }
}

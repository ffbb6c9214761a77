package io.stqp.study.internal.sampled;

import io.stqp.counterpart.TailRisk;
import io.stqp.model.Model;
import io.stqp.model.RandomStreams;
import io.stqp.model.SampledModel;
import io.stqp.model.Samples;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.PermutationSampler;

/**
 * The matrices that choose a point, and the others that measure it. Only because the two sets are
 * independent is the measurement a promise.
 *
 * @param runOff further draws that decide between close rivals; observed matrices have none
 */
public record DrawSplit(Samples choosing, Optional<Samples> runOff, Samples measuring) {
  // The first step of each random stream's path. Steps 1 to 4 name a study's other streams.
  private static final long CHOOSING = 5;
  private static final long MEASURING = 6;
  private static final long SHUFFLE = 7;
  private static final long RUN_OFF = 8;

  private static final int RUN_OFF_FACTOR = 5;

  /** The fewest matrices that have a spread to choose by. */
  private static final int FEWEST_TO_CHOOSE = 2;

  /**
   * Takes fresh draws, or divides the observed matrices at random: half for each, unless the
   * measurement needs more.
   *
   * @throws InvalidInputException with the number that it takes, if there are too few
   */
  public static DrawSplit of(Model model, TailRisk risk, Sampling sampling) {
    long needed =
        risk.measure() == TailRisk.Measure.QUANTILE
            ? OrderStatistics.fewestForPromise(risk.alpha(), sampling.confidence())
            : (long) Math.ceil((1 - 1e-9) / (1 - risk.alpha()));
    Optional<Samples> observed =
        model instanceof SampledModel sampled ? sampled.observations() : Optional.empty();
    if (observed.isEmpty()) {
      if (sampling.draws() < needed) {
        throw tooFew(
            risk,
            sampling,
            needed
                + " draws, but there are "
                + sampling.draws()
                + "; raise draws under evaluation");
      }
      return new DrawSplit(
          Samples.drawn(model, sampling.draws(), RandomStreams.derive(sampling.seed(), CHOOSING)),
          Optional.of(
              Samples.drawn(
                  model,
                  RUN_OFF_FACTOR * sampling.draws(),
                  RandomStreams.derive(sampling.seed(), RUN_OFF))),
          Samples.drawn(model, sampling.draws(), RandomStreams.derive(sampling.seed(), MEASURING)));
    }
    int count = observed.get().count();
    if (count < needed + FEWEST_TO_CHOOSE) {
      throw tooFew(
          risk,
          sampling,
          "%s observed matrices and at least %s more to choose the weights, but there are %s in all"
              .formatted(needed, FEWEST_TO_CHOOSE, count));
    }
    int[] order = shuffled(count, RandomStreams.open(sampling.seed(), SHUFFLE));
    int choosing = (int) Math.max(FEWEST_TO_CHOOSE, count - Math.max(needed, (count + 1) / 2));
    return new DrawSplit(
        new Selection(observed.get(), Arrays.copyOfRange(order, 0, choosing)),
        Optional.empty(),
        new Selection(observed.get(), Arrays.copyOfRange(order, choosing, count)));
  }

  private static InvalidInputException tooFew(TailRisk risk, Sampling sampling, String need) {
    String what =
        risk.measure() == TailRisk.Measure.QUANTILE
            ? "a promise at alpha " + risk.alpha() + " with confidence " + sampling.confidence()
            : "a tail mean at alpha " + risk.alpha();
    return new InvalidInputException(what + " takes " + need);
  }

  private static int[] shuffled(int count, RandomGenerator random) {
    int[] order = PermutationSampler.natural(count);
    ArraySampler.shuffle(random::nextLong, order);
    return order;
  }

  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  private record Selection(Samples all, int[] indices) implements Samples {
    @Override
    public int count() {
      return indices.length;
    }

    @Override
    public SymmetricMatrix get(int index) {
      return all.get(indices[index]);
    }
  }
}

package io.stqp.study.internal;

import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.Uncertainty;
import io.stqp.model.Model;
import io.stqp.model.RandomStreams;
import io.stqp.model.Samples;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Goal;
import io.stqp.study.Score;
import io.stqp.study.internal.sampled.DrawSplit;
import io.stqp.study.internal.sampled.Sampling;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One uncertain problem of a study, with the matrices that its decisions are scored on. */
public final class Instance implements Uncertainty {
  // The first step of each random stream's path. Changing one changes every seeded result.
  private static final long REALIZATIONS = 1;
  private static final long FRESH_DRAWS = 2;

  private final Model model;
  private final Goal goal;
  private final Sampling sampling;
  private final Samples realizations;
  private final boolean observed;
  private final Samples freshDraws;
  private final Function<double[], Map<Score, Double>> ownScores;

  /**
   * Which draws to make. Every instance takes its k-th draw from the same stream.
   *
   * @param realizations how many, where none were observed
   */
  public record Draws(Sampling sampling, int realizations, int outOfSample) {}

  /**
   * Creates an instance.
   *
   * @param observed the matrices that the model was fitted to, which then serve as realizations
   * @param ownScores the scores of a point that the application adds, such as a portfolio's return
   */
  public Instance(
      Model model,
      Goal goal,
      Draws draws,
      @Nullable Samples observed,
      Function<double[], Map<Score, Double>> ownScores) {
    this.model = model;
    this.goal = goal;
    this.sampling = draws.sampling();
    this.observed = observed != null;
    this.realizations =
        new RememberingSamples(
            observed != null
                ? observed
                : new Drawn(model, sampling.seed(), REALIZATIONS, draws.realizations()));
    this.freshDraws = new Drawn(model, sampling.seed(), FRESH_DRAWS, draws.outOfSample());
    this.ownScores = ownScores;
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public Samples realizations() {
    if (realizations.count() == 0) {
      throw new InvalidInputException(
          "it needs realizations, but there are none; set realizations under evaluation");
    }
    return realizations;
  }

  /**
   * Returns the problem of minimising a matrix and the linear term, under this instance's limits.
   */
  public Problem problem(SymmetricMatrix matrix) {
    return goal.problem(matrix);
  }

  /** Refuses a counterpart that this instance has too few draws for. */
  public void requireDrawsFor(Counterpart counterpart) {
    counterpart.risk().ifPresent(risk -> DrawSplit.of(model, risk, sampling));
  }

  Goal goal() {
    return goal;
  }

  Sampling sampling() {
    return sampling;
  }

  /** Returns the matrix that the noise of draws is counted from: M, or else any one draw. */
  SymmetricMatrix centre() {
    return model.hasTriple() ? model.location() : model.draw(RandomStreams.open(0));
  }

  boolean isObserved() {
    return observed;
  }

  Samples freshDraws() {
    return freshDraws;
  }

  Map<Score, Double> ownScores(double[] x) {
    return ownScores.apply(x);
  }

  /** Unlike {@link Samples#drawn}, these may number 0. */
  private record Drawn(Model model, long seed, long purpose, int count) implements Samples {
    @Override
    public SymmetricMatrix get(int index) {
      return model.draw(RandomStreams.open(seed, purpose, index));
    }
  }
}

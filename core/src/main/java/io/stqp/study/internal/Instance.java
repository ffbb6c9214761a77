package io.stqp.study.internal;

import io.stqp.counterpart.Uncertainty;
import io.stqp.model.Model;
import io.stqp.model.RandomStreams;
import io.stqp.model.Samples;
import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.study.Score;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One uncertain problem of a study, with the matrices that its decisions are scored on. */
public final class Instance implements Uncertainty {
  // The first step of each random stream's path. Changing one changes every seeded result.
  private static final long REALIZATIONS = 1;
  private static final long FRESH_DRAWS = 2;

  private final Model model;
  private final Constraints constraints;
  private final Samples realizations;
  private final boolean observed;
  private final Samples freshDraws;
  private final Function<double[], Map<Score, Double>> ownScores;

  /**
   * Which draws to make. Every instance takes its k-th draw from the same stream.
   *
   * @param realizations how many, where none were observed
   */
  public record Draws(long seed, int realizations, int outOfSample) {}

  /**
   * Creates an instance.
   *
   * @param observed the matrices that the model was fitted to, which then serve as realizations
   * @param ownScores the scores of a point that the application adds, such as a portfolio's return
   */
  public Instance(
      Model model,
      Constraints constraints,
      Draws draws,
      @Nullable Samples observed,
      Function<double[], Map<Score, Double>> ownScores) {
    this.model = model;
    this.constraints = constraints;
    this.observed = observed != null;
    this.realizations =
        new RememberingSamples(
            observed != null
                ? observed
                : new Drawn(model, draws.seed(), REALIZATIONS, draws.realizations()));
    this.freshDraws = new Drawn(model, draws.seed(), FRESH_DRAWS, draws.outOfSample());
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

  /** Returns the problem of minimising a matrix under this instance's constraints. */
  public Problem problem(SymmetricMatrix matrix) {
    return Problem.of(matrix, constraints);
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

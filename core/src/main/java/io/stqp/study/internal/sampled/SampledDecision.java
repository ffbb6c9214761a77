package io.stqp.study.internal.sampled;

import io.stqp.counterpart.TailRisk;
import io.stqp.model.Model;
import io.stqp.model.SampledModel;
import io.stqp.model.Samples;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Goal;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Chooses weights on one set of draws, and measures their risk on another. */
public final class SampledDecision {
  private final Goal goal;
  private final Solver solver;
  private final SolveOptions options;
  private StopReason stopReason = StopReason.COMPLETED;

  private SampledDecision(Goal goal, Solver solver, SolveOptions options) {
    this.goal = goal;
    this.solver = solver;
    this.options = options;
  }

  /**
   * Returns the weights with their promise, or with their estimated tail mean. It is empty after a
   * cancellation, since weights that were not measured have no value.
   *
   * @param options for each solve of a stand-in
   * @throws InvalidInputException if there are too few draws for the level
   */
  public static Optional<Solution> make(
      Model model,
      TailRisk risk,
      Goal goal,
      Sampling sampling,
      Solver solver,
      SolveOptions options) {
    try {
      return Optional.of(new SampledDecision(goal, solver, options).decide(model, risk, sampling));
    } catch (CancellationException e) {
      return Optional.empty();
    }
  }

  private Solution decide(Model model, TailRisk risk, Sampling sampling) {
    DrawSplit draws = DrawSplit.of(model, risk, sampling);
    double inliers =
        1
            - Math.min(0.1, 1 - risk.alpha())
                / (risk.measure() == TailRisk.Measure.QUANTILE ? 2 : 20);
    Noise noise = new Noise(draws.choosing(), inliers, options::isCancelled);
    ReportedRisk reported =
        new ReportedRisk(risk, draws.measuring().count(), sampling.confidence());
    RiskSearch.Polished polished =
        new RiskSearch(noise, risk, goal, this::solve).run(independentMean(model));
    double[] x =
        polished.shapeChanges()
            ? runOff(
                new TailSearch(noise, reported, goal, this::solve).run(polished.points()),
                draws,
                reported::forecast)
            : runOff(polished.points(), draws, sorted -> OrderStatistics.estimate(sorted, risk));
    double measured = reported.measure(sortedValues(List.of(x), draws.measuring())[0]);
    return Solution.onDraws(x, measured + goal.linearValue(x), stopReason);
  }

  /** The mean of observed matrices would let those that measure take part in the choice. */
  private static Optional<SymmetricMatrix> independentMean(Model model) {
    boolean usable =
        model instanceof SampledModel sampled
            ? sampled.isMeanGiven() && sampled.observations().isEmpty()
            : model.hasMean();
    return usable ? Optional.of(model.mean()) : Optional.empty();
  }

  private double[] solve(Problem standIn) {
    Solution solution = solver.solve(standIn, options);
    if (solution.stopReason() == StopReason.CANCELLED) {
      throw new CancellationException();
    }
    if (solution.status() != Status.OPTIMAL && solution.stopReason() == StopReason.TIME_LIMIT) {
      stopReason = StopReason.TIME_LIMIT;
    }
    return solution.x();
  }

  /** Returns the rival with the least risk on further draws, or the first if there are none. */
  private double[] runOff(List<double[]> rivals, DrawSplit draws, ToDoubleFunction<double[]> risk) {
    if (rivals.size() == 1 || draws.runOff().isEmpty()) {
      return rivals.get(0);
    }
    double[][] values = sortedValues(rivals, draws.runOff().get());
    return IntStream.range(0, rivals.size())
        .boxed()
        .min(
            Comparator.comparingDouble(
                k -> risk.applyAsDouble(values[k]) + goal.linearValue(rivals.get(k))))
        .map(rivals::get)
        .orElseThrow();
  }

  /** Returns x'Qx for each point, in rising order over the draws. */
  private double[][] sortedValues(List<double[]> points, Samples draws) {
    double[][] values = new double[points.size()][draws.count()];
    for (int k = 0; k < draws.count(); k++) {
      if (options.isCancelled()) {
        throw new CancellationException();
      }
      SymmetricMatrix draw = draws.get(k);
      for (int point = 0; point < values.length; point++) {
        values[point][k] = draw.quadraticForm(points.get(point));
      }
    }
    Arrays.stream(values).forEach(Arrays::sort);
    return values;
  }
}

package io.stqp.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stqp.counterpart.Cce;
import io.stqp.generator.Generators;
import io.stqp.model.Distributions;
import io.stqp.model.Model;
import io.stqp.model.RandomStreams;
import io.stqp.model.Samples;
import io.stqp.plugin.Arguments;
import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Goal;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.StopReason;
import io.stqp.study.Decision;
import io.stqp.study.Finding;
import io.stqp.study.Score;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import io.stqp.study.internal.sampled.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the study's scores against plain loops, with a solver that is simple rather than good. */
class StudyTest {
  private final AtomicInteger draws = new AtomicInteger();

  /**
   * The cases take the table with shared noise, the table without, and the path without a table.
   */
  @ParameterizedTest
  @CsvSource({"9, 700, true", "9, 700, false", "750, 3, true"})
  void scoresEqualThoseOfPlainLoops(int n, int count, boolean additive) {
    Design design = design(n, count, index -> model(n, index, additive ? 1 : 1 + index));
    for (Decision decision : run(design, 2).decisions()) {
      Instance instance = design.instance().apply(decision.instance() - 1);
      assertScored(decision, instance.realizations(), Score.EMPIRICAL_VALUE, Score.COVERAGE);
      assertScored(
          decision, instance.freshDraws(), Score.OUT_OF_SAMPLE_VALUE, Score.OUT_OF_SAMPLE_COVERAGE);
    }
  }

  @Test
  void instancesWithTheSameNoiseShareTheirDraws() {
    run(design(5, 1000, index -> model(5, index, 1)), 1);
    int shared = draws.getAndSet(0);
    run(design(5, 1000, index -> model(5, index, 1 + index)), 1);
    assertThat(draws.get() - shared).isCloseTo(2000, within(20));
  }

  @Test
  void riskFiguresFollowTheTriple() {
    Decision decision = run(design(6, 1, index -> model(6, index, 2)), 1).decisions().get(1);
    double[] x = decision.solution().x();
    double mean = model(6, 0, 2).location().quadraticForm(x);
    double deviation = 2 * SymmetricMatrix.identity(6).quadraticForm(x);
    assertThat(decision.scores().get(Score.MODEL_COVERAGE)).isCloseTo(0.9, within(1e-9));
    assertThat(decision.scores().get(Score.VALUE_AT_RISK))
        .isCloseTo(mean + 1.6448536270 * deviation, within(1e-9));
    assertThat(decision.scores().get(Score.EXPECTED_SHORTFALL))
        .isCloseTo(mean + 2.0627128075 * deviation, within(1e-9));
  }

  @Test
  void aRisklessDecisionAlwaysKeepsItsPromise() {
    for (Decision decision : run(design(20, 5, index -> model(20, index, 0)), 1).decisions()) {
      assertThat(decision.scores())
          .containsEntry(Score.COVERAGE, 1.0)
          .containsEntry(Score.MODEL_COVERAGE, 1.0);
    }
  }

  @Test
  void waitAndSeeIsTheMeanOfTheRealizationsSolutions() {
    Design design = design(4, 70, index -> model(4, index, 1));
    double sum = 0;
    for (int index = 0; index < 2; index++) {
      Samples realizations = design.instance().apply(index).realizations();
      for (int k = 0; k < 70; k++) {
        sum += solve(Problem.of(realizations.get(k)), SolveOptions.defaults()).value();
      }
    }
    Tally.Outcome outcome = run(design, 3);
    assertThat(outcome.findings().get(Finding.WAIT_AND_SEE)).isCloseTo(sum / 140, within(1e-12));
    assertThat(outcome.counts().solves()).isEqualTo(2 * (70 + 2 + 1));
    assertThat(outcome).isEqualTo(run(design, 1));
  }

  private static void assertScored(
      Decision decision, Samples samples, Score value, Score coverage) {
    double sum = 0;
    double kept = 0;
    for (int k = 0; k < samples.count(); k++) {
      double realised = samples.get(k).quadraticForm(decision.solution().x());
      sum += realised;
      kept += realised <= decision.solution().value() ? 1 : 0;
    }
    assertThat(decision.scores().get(value)).isCloseTo(sum / samples.count(), within(1e-12));
    assertThat(decision.scores().get(coverage)).isEqualTo(kept / samples.count());
  }

  private Model model(int n, int index, double deviation) {
    SymmetricMatrix location = Generators.uniform(n, RandomStreams.open(index));
    return Model.of(
        Distributions.of(new NormalDistribution()),
        location,
        SymmetricMatrix.identity(n).times(deviation),
        random -> {
          draws.incrementAndGet();
          return SymmetricMatrix.generate(
              n,
              (i, j) ->
                  location.get(i, j)
                      + deviation * Math.sqrt(i == j ? 1 : 0.5) * random.nextGaussian());
        });
  }

  private static Design design(int n, int count, IntFunction<Model> models) {
    Cce cce = new Cce();
    List<Rule> rules =
        List.of(
            new Rule(cce, Arguments.of(cce, Map.of("alpha", 0.5))),
            new Rule(cce, Arguments.of(cce, Map.of("alpha", 0.9))));
    Instance.Draws draws = new Instance.Draws(new Sampling(7, 1000, 0.95), count, count);
    IntFunction<Instance> instances =
        index ->
            new Instance(
                models.apply(index), new Goal(Constraints.none(n)), draws, null, x -> Map.of());
    return new Design(
        "test",
        n,
        2,
        instances,
        rules,
        OptionalDouble.empty(),
        count,
        count,
        true,
        true,
        false,
        0.95);
  }

  /** Does each phase's units in an order that the seed shuffles. */
  private static Tally.Outcome run(Design design, long seed) {
    ExecutionContext context = new ExecutionContext(StudyTest::solve, SolveOptions.defaults());
    StudyUnits worker = new StudyUnits();
    Dispatcher dispatcher =
        new Dispatcher() {
          @Override
          public void run(List<Request> requests) {
            List<Unit> units = new ArrayList<>(requests.stream().map(Request::unit).toList());
            Collections.shuffle(units, new Random(seed));
            Map<Unit, UnitResult> results = new HashMap<>();
            units.forEach(unit -> results.put(unit, worker.run(design, unit, context)));
            for (Request request : requests) {
              UnitResult result = results.get(request.unit());
              request.receiver().accept(result);
              request.successor().apply(result).ifPresent(next -> run(List.of(next)));
            }
          }

          @Override
          public boolean isCutShort() {
            return false;
          }
        };
    Tally tally = new Tally(design, new PromiseAudit(4));
    List<Batch> batches = new ArrayList<>();
    for (int first = 0; first < design.instances(); first += Batch.capacity(design.dimension())) {
      batches.add(new Batch(tally, first));
    }
    StudyPhases.run(batches, dispatcher);
    return tally.outcome();
  }

  /** Gives a point that depends on the matrix and has some zeros. */
  private static Solution solve(Problem problem, SolveOptions options) {
    double[] x = new double[problem.dimension()];
    Arrays.setAll(x, i -> Math.max(i == 0 ? 0.1 : 0, problem.matrix().get(0, i) - 0.2));
    double sum = Arrays.stream(x).sum();
    Arrays.setAll(x, i -> x[i] / sum);
    return Solution.of(problem, x, Double.NEGATIVE_INFINITY, options.gap(), StopReason.COMPLETED);
  }
}

package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.stqp.counterpart.TailRisk;
import io.stqp.generator.Generators;
import io.stqp.model.Model;
import io.stqp.model.ModelProvider;
import io.stqp.model.RandomStreams;
import io.stqp.model.SampledModel;
import io.stqp.model.Samples;
import io.stqp.plugin.Arguments;
import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Goal;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.ScenarioBuilder;
import io.stqp.scenario.WeightLimit;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.Status;
import io.stqp.study.Decision;
import io.stqp.study.internal.sampled.SampledDecision;
import io.stqp.study.internal.sampled.Sampling;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds decisions on draws to exact formulas. {@code -Dstqp.sampled=N} takes N seeded models of
 * each size, and prints what it measures.
 */
class SampledDecisionsTest {
  private static final int MODELS = Integer.getInteger("stqp.sampled", 0);
  private static final double[] LEVELS = {0.95, 0.8, 0.99};
  private static final double NORMAL = Double.POSITIVE_INFINITY;
  private static final int REPETITIONS = 1000;

  @ParameterizedTest
  @CsvSource({"5, 8", "12, 3", "30, 1"})
  void aWignerDecisionIsWithinOnePercentOfALongMultistart(int n, int models) {
    DoubleSummaryStatistics excess = new DoubleSummaryStatistics();
    try (Engine engine = Engine.create()) {
      for (int seed = 0; seed < Math.max(models, MODELS); seed++) {
        NormalWigner model = NormalWigner.seeded(n, seed);
        double alpha = LEVELS[seed % LEVELS.length];
        double[] x = decide(engine, scenario(model.spec(), "cce", alpha).seed(seed)).solution().x();
        excess.accept(
            model.quantile(x, alpha) / model.bestQuantile(alpha, MODELS > 0 ? 500 : 100) - 1);
      }
    }
    report("wigner, n = " + n, excess);
    assertThat(excess.getMax()).isLessThan(0.01);
  }

  @ParameterizedTest
  @CsvSource({"8, 3", "30, 1"})
  void aHiddenGoeDecisionIsWithinOnePercentOfTheProvedOptimum(int n, int models) {
    DoubleSummaryStatistics excess = new DoubleSummaryStatistics();
    for (int seed = 0; seed < Math.max(models, MODELS); seed++) {
      double beta = new double[] {3, 1, 0.3, 0.1}[seed % 4];
      HiddenTriple hidden =
          HiddenTriple.student(Generators.uniform(n, RandomStreams.open(seed)), beta, NORMAL);
      double alpha = LEVELS[seed % LEVELS.length];
      excess.accept(
          excess(
              hidden,
              scenario(PluginSpec.of("hidden"), "cce", alpha).seed(seed),
              hidden.model().distribution().quantile(alpha),
              Constraints.none(n)));
    }
    report("hidden goe, n = " + n, excess);
    assertThat(excess.getMax()).isLessThan(0.01);
  }

  @Test
  void aQuantileIsMinimisedWithoutMomentsAndATailMeanUnderLimits() {
    SymmetricMatrix nominal = Generators.uniform(8, RandomStreams.open(1));
    HiddenTriple cauchy = HiddenTriple.student(nominal, 0.1, 1);
    assertThat(
            excess(
                cauchy,
                scenario(PluginSpec.of("hidden"), "cce", 0.9),
                cauchy.model().distribution().quantile(0.9),
                Constraints.none(8)))
        .isLessThan(0.02);

    HiddenTriple heavy = HiddenTriple.student(nominal, 0.3, 4);
    ScenarioBuilder limited =
        scenario(PluginSpec.of("hidden"), "cvar", 0.9)
            .constraint(WeightLimit.maxHoldings(3))
            .constraint(WeightLimit.maxWeight(0.35));
    Constraints limits = Constraints.builder(8).maxHoldings(3).maxWeight(0.35).build();
    assertThat(excess(heavy, limited, heavy.model().distribution().expectedShortfall(0.9), limits))
        .isLessThan(0.02);
  }

  /** Every vertex has the quantile 1, and the centre, which moments prefer, has 53/9. */
  @Test
  void jumpsDoNotMisleadTheChoice() {
    ModelProvider jumps =
        sampler(
            random ->
                SymmetricMatrix.generate(
                    3, (i, j) -> i != j ? 0 : random.nextDouble() < 0.03 ? 51 : 1));
    try (Engine engine = Engine.builder().plugin(jumps).build()) {
      assertThat(
              decide(engine, scenario(PluginSpec.of("own"), "cce", 0.95).draws(4000))
                  .solution()
                  .value())
          .isLessThanOrEqualTo(1);
    }
  }

  /**
   * The figures in docs/sampling.md. A promise needs room to spare in 1 − α, so it is also compared
   * with the best quantile at a level that is higher by 3.3 standard errors.
   */
  @ParameterizedTest
  @MethodSource("jumpDimensions")
  void underJumpsAPromiseIsNearTheBestThatLeavesRoom(int n) {
    double[] excess = new double[Math.max(4, 2 * MODELS)];
    for (int k = 0; k < excess.length; k++) {
      JumpLaw law = new JumpLaw(n, 1024 + k);
      double promise = decide(law, 1024 + k, Constraints.none(n)).value();
      double level =
          law.alpha + 3.3 * Math.sqrt(law.alpha * (1 - law.alpha) / Sampling.DEFAULT_DRAWS);
      excess[k] = promise / law.bestQuantile(level) - 1;
      if (MODELS > 0) {
        report(
            "jumps, n = " + n + ", " + law.kind,
            List.of(promise / law.bestQuantile(law.alpha) - 1, excess[k]));
      }
    }
    assertThat(Arrays.stream(excess).filter(share -> share > 0.05).count())
        .isLessThanOrEqualTo(excess.length / 4);
  }

  static IntStream jumpDimensions() {
    return MODELS > 0 ? IntStream.of(3, 5, 8, 12, 30) : IntStream.of(8);
  }

  @Test
  void underJumpsTheWeightsMeetEveryLimitAndRepeat() {
    JumpLaw law = new JumpLaw(5, 1);
    Constraints limits = Constraints.builder(5).maxHoldings(3).buyIn(0.1).maxWeight(0.5).build();
    double[] x = decide(law, 0, limits).x();
    assertThat(limits.admit(x)).isTrue();
    assertThat(decide(law, 0, limits).x()).isEqualTo(x);
  }

  @Test
  void aTailMeanNeedsAMeanAndAFaultyDrawNamesItsPlugin() {
    HiddenTriple cauchy = HiddenTriple.student(SymmetricMatrix.identity(2), 1, 1);
    ModelProvider faulty =
        sampler(
            random -> SymmetricMatrix.generate(1, (i, j) -> Math.log(random.nextDouble() - 0.001)));
    try (Engine engine = Engine.builder().plugin(cauchy).plugin(faulty).build()) {
      assertThatThrownBy(() -> decide(engine, scenario(PluginSpec.of("hidden"), "cvar", 0.9)))
          .hasMessageContaining("cvar needs the mean");
      assertThatThrownBy(() -> decide(engine, scenario(PluginSpec.of("own"), "cce", 0.9)))
          .isInstanceOf(PluginException.class)
          .hasMessageContaining("drew a faulty matrix");
    }
  }

  /** With few draws for many weights, a promise from the draws that chose would fail often. */
  @ParameterizedTest
  @CsvSource({"Infinity, false", "1, false", "2.5, true"})
  void promisesHoldAsOftenAsTheirConfidenceSays(double degrees, boolean observed) {
    HiddenTriple hidden =
        HiddenTriple.student(Generators.uniform(3, RandomStreams.open(1)), 1, degrees);
    int held = 0;
    TailRisk risk = new TailRisk(TailRisk.Measure.QUANTILE, 0.8);
    Goal goal = new Goal(Constraints.none(3));
    try (Engine engine = hidden.engine()) {
      Solver auto = engine.solver(PluginSpec.of("auto"));
      for (int seed = 0; seed < REPETITIONS; seed++) {
        Model model =
            observed
                ? SampledModel.observed(Samples.drawn(hidden.model(), 44, seed))
                : hidden.create(Arguments.none());
        Solution promised =
            SampledDecision.make(
                    model, risk, goal, new Sampling(seed, 22, 0.8), auto, SolveOptions.defaults())
                .orElseThrow();
        held += hidden.coverage(promised) >= 0.8 ? 1 : 0;
      }
    }
    report("promises held, " + degrees + " degrees", held);
    // The 20th least of 22 values: the least rank whose binomial probability reaches 0.8.
    double chance = new BinomialDistribution(22, 0.8).cumulativeProbability(19);
    assertThat(chance).isGreaterThan(0.8);
    assertThat((double) held / REPETITIONS)
        .isCloseTo(chance, within(4 * Math.sqrt(chance * (1 - chance) / REPETITIONS)));
  }

  private static double excess(
      HiddenTriple hidden, ScenarioBuilder scenario, double z, Constraints limits) {
    try (Engine engine = hidden.engine()) {
      double[] x = decide(engine, scenario).solution().x();
      Solution best = engine.solve(Problem.of(hidden.at(z), limits));
      assertThat(best.status()).isEqualTo(Status.OPTIMAL);
      assertThat(limits.admit(x)).isTrue();
      return hidden.at(z).quadraticForm(x) / best.value() - 1;
    }
  }

  private static ModelProvider sampler(Function<RandomGenerator, SymmetricMatrix> sampler) {
    return new ModelProvider() {
      @Override
      public String name() {
        return "own";
      }

      @Override
      public String description() {
        return "A sampler.";
      }

      @Override
      public Model create(Arguments arguments) {
        return SampledModel.of(sampler);
      }
    };
  }

  private static ScenarioBuilder scenario(PluginSpec model, String counterpart, double alpha) {
    return Scenario.builder()
        .model(model)
        .counterpart(PluginSpec.of(counterpart).with("alpha", alpha))
        .price(false);
  }

  private static Decision decide(Engine engine, ScenarioBuilder scenario) {
    return engine.decide(scenario.build(), warning -> {});
  }

  private static Solution decide(JumpLaw law, int seed, Constraints limits) {
    try (Engine engine = Engine.create()) {
      return SampledDecision.make(
              SampledModel.of(law::draw),
              new TailRisk(TailRisk.Measure.QUANTILE, law.alpha),
              new Goal(limits),
              new Sampling(seed, Sampling.DEFAULT_DRAWS, Sampling.DEFAULT_CONFIDENCE),
              engine.solver(PluginSpec.of("auto")),
              SolveOptions.defaults())
          .orElseThrow();
    }
  }

  private static void report(String what, Object figures) {
    if (MODELS > 0) {
      System.out.println(what + ": " + figures);
    }
  }
}

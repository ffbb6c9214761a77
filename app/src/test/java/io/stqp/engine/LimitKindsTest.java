package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.plugin.Arguments;
import io.stqp.portfolio.Strategy;
import io.stqp.problem.LimitKind;
import io.stqp.problem.Problem;
import io.stqp.scenario.Fault;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.VectorSource;
import io.stqp.scenario.WeightLimit;
import io.stqp.solver.NoAdmissiblePointException;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;
import io.stqp.solver.StopReason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Linear limits, max-holdings and buy-in on their way from a scenario to each solve. */
class LimitKindsTest {
  private static final String STUDY =
      """
      model: {type: goe, nominal: {type: uniform, dimension: 6}, beta: 0.5}
      counterparts: [here-and-now, {type: cce, alpha: [0.6, 0.9, 0.99]}, {type: box, rho: 0.8}]
      evaluation: {realizations: 5, wait-and-see: true}
      """;

  @Test
  void everySolveOfAStudyIsUnderTheLimits() {
    AtomicInteger limited = new AtomicInteger();
    Scenario scenario =
        Scenario.parse(STUDY + "solver: stub").toBuilder()
            .constraint(WeightLimit.maxHoldings(3))
            .constraint(WeightLimit.buyIn(0.25))
            .constraint(WeightLimit.linear("first", VectorSource.of(Map.of("1", 2.0)), 0.1, 1))
            .build();
    try (Engine real = Engine.create()) {
      Solver counting =
          (problem, options) -> {
            limited.addAndGet(problem.constraints().kinds().size() == 3 ? 1 : 0);
            return real.solve(problem, options);
          };
      try (Engine engine = engineWith(counting, Set.of(LimitKind.values()))) {
        Results results = engine.run(scenario);
        assertThat(results.summary().optimal()).isEqualTo(10).isEqualTo(limited.get());
        results.decisions().forEach(decision -> assertHolds(decision.solution().x(), 3, 0.25));
      }
    }
  }

  @Test
  void theExampleKeepsItsLimitsInEveryPeriodOfItsBacktest() {
    try (Engine engine = Engine.create()) {
      Results results = engine.run(Scenario.read(Path.of("../examples/holdings.yaml")));
      List<Solution> solutions = new ArrayList<>();
      for (Strategy strategy : results.backtests().get(0).result().strategies()) {
        strategy.track().periods().forEach(period -> period.solution().ifPresent(solutions::add));
      }
      assertThat(solutions).hasSizeGreaterThan(90).allSatisfy(s -> assertHolds(s.x(), 4, 0.15));
      assertThat(results.summary().optimal()).isEqualTo(results.summary().solves());
    }
  }

  @Test
  void aSolverIsNeverHandedAKindThatItDoesNotDeclare() {
    Solver unreachable =
        (problem, options) -> {
          throw new AssertionError("it was handed " + problem.constraints().kinds());
        };
    Scenario scenario =
        Scenario.parse(STUDY + "solver: stub\nconstraints: {max-weight: 0.5, buy-in: 0.1}");
    try (Engine engine = engineWith(unreachable, Set.of(LimitKind.MAX_WEIGHT))) {
      String cause = "the solver 'stub' cannot honour buy-in; use auto";
      assertThat(engine.validate(scenario)).extracting(Fault::cause).containsExactly(cause);
      assertThatThrownBy(() -> engine.run(scenario)).hasMessageEndingWith(cause);
      assertThat(engine.solver(PluginSpec.of("stub")).supportedLimits())
          .containsExactly(LimitKind.MAX_WEIGHT);
    }
  }

  @Test
  void aCancellationBeforeAnyPointGivesPartialResults() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Solver stopped =
        (problem, options) -> {
          cancelled.set(true);
          throw new NoAdmissiblePointException(StopReason.CANCELLED);
        };
    Scenario scenario = Scenario.parse(STUDY + "solver: stub\nconstraints: {buy-in: 0.1}");
    try (Engine engine = engineWith(stopped, Set.of(LimitKind.BUY_IN))) {
      Results results =
          engine.run(scenario, RunOptions.defaults().withCancellation(cancelled::get));
      assertThat(results.partial()).isTrue();
      assertThat(results.decisions()).isEmpty();
    }
  }

  @Test
  void aFileOfCoefficientsIsAnInputOfTheRun(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("beta.csv"), "1\n2\n3\n4\n5\n6\n");
    Scenario scenario =
        Scenario.parse(STUDY + "constraints: {linear: [{coefficients: beta.csv, max: 3}]}", folder);
    try (Engine engine = Engine.create()) {
      Workload before = engine.workload(scenario);
      assertThat(before.files()).containsExactly(file);
      String fingerprint = before.fingerprint();
      Files.writeString(file, "1\n2\n3\n4\n5\n7\n");
      assertThat(engine.workload(scenario).fingerprint()).isNotEqualTo(fingerprint);
    }
  }

  private static void assertHolds(double[] x, int holdings, double buyIn) {
    assertThat(Arrays.stream(x).filter(weight -> weight != 0))
        .hasSizeBetween(1, holdings)
        .allMatch(weight -> weight >= buyIn - 1e-9);
  }

  private static Engine engineWith(Solver method, Set<LimitKind> kinds) {
    return Engine.builder().plugin(new DeclaringStub(method, kinds)).build();
  }

  private record DeclaringStub(Solver method, Set<LimitKind> supportedLimits)
      implements SolverProvider, Solver {
    @Override
    public String name() {
      return "stub";
    }

    @Override
    public String description() {
      return "A solver that declares what the test says.";
    }

    @Override
    public Solver create(Arguments arguments) {
      return this;
    }

    @Override
    public Solution solve(Problem problem, SolveOptions options) {
      return method.solve(problem, options);
    }
  }
}

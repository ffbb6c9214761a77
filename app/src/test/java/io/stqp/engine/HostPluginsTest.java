package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import io.stqp.model.Distributions;
import io.stqp.model.Model;
import io.stqp.model.ModelProvider;
import io.stqp.plugin.Arguments;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import io.stqp.solver.Progress;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import io.stqp.study.Decision;
import io.stqp.study.Score;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.CauchyDistribution;
import org.junit.jupiter.api.Test;

/** Plugins that a host hands over, and how little the engine trusts them. */
class HostPluginsTest {
  private static final Problem PROBLEM = Problem.of(SymmetricMatrix.identity(2));

  private record Fake(String name, Solver solver) implements SolverProvider {
    @Override
    public String description() {
      return "For tests.";
    }

    @Override
    public Solver create(Arguments arguments) {
      return solver;
    }
  }

  private record Cauchy(Function<RandomGenerator, SymmetricMatrix> sampler)
      implements ModelProvider {
    @Override
    public String name() {
      return "cauchy";
    }

    @Override
    public String description() {
      return "A model without a mean.";
    }

    @Override
    public Model create(Arguments arguments) {
      SymmetricMatrix identity = SymmetricMatrix.identity(2);
      return Model.of(Distributions.of(new CauchyDistribution()), identity, identity, sampler);
    }
  }

  @Test
  void valueAndStatusComeFromTheRealProblem() {
    Solution solution = solveWith(claiming(0, new double[] {1, 0}));
    assertThat(solution.value()).isEqualTo(1);
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void wrongAnswersAndFailuresNameThePlugin() {
    assertBlamed(claiming(9, new double[] {1, 0}), "lies above the value");
    assertBlamed(claiming(0, new double[] {0.5, 0.25, 0.25}), "not on the simplex");
    assertBlamed((problem, options) -> null, "returned null");
    assertBlamed(
        (problem, options) -> {
          throw new NoSuchMethodError("gone");
        },
        "another version");
  }

  @Test
  void aListenersFailureIsNotThePlugins() {
    Solver talking =
        (problem, options) -> {
          options.listener().accept(new Progress(1, 0, 1));
          return null;
        };
    RuntimeException own = new IllegalStateException();
    SolveOptions options =
        SolveOptions.defaults()
            .withListener(
                progress -> {
                  throw own;
                });
    try (Engine engine = Engine.builder().plugin(new Fake("auto", talking)).build()) {
      assertThatThrownBy(() -> engine.solve(PROBLEM, options)).isSameAs(own);
    }
  }

  @Test
  void aSamplerThatFailsIsNamed() {
    Cauchy broken =
        new Cauchy(
            random -> {
              throw new ArithmeticException();
            });
    try (Engine engine = Engine.builder().plugin(broken).build()) {
      assertThatThrownBy(() -> engine.run(cauchy("cce")))
          .isInstanceOf(PluginException.class)
          .hasMessageContainingAll("the model 'cauchy'", "ArithmeticException");
    }
  }

  @Test
  void aModelWithoutAMeanHasDecisionsButNoExpectedValues() {
    Cauchy model =
        new Cauchy(
            random ->
                SymmetricMatrix.identity(2)
                    .times(1 + random.nextGaussian() / random.nextGaussian()));
    try (Engine engine = Engine.builder().plugin(model).build()) {
      Decision decision = engine.run(cauchy("cce")).decisions().get(0);
      assertThat(decision.scores())
          .containsKeys(Score.VALUE_AT_RISK, Score.COVERAGE)
          .doesNotContainKeys(Score.NOMINAL_VALUE, Score.PRICE, Score.EXPECTED_SHORTFALL);
      assertThat(engine.validate(cauchy("cvar"))).singleElement().asString().contains("cvar");
    }
  }

  @Test
  void discoveryCanBeOffAndTwoOfTheHostsPluginsClash() {
    Fake mine = new Fake("mine", claiming(0, new double[] {1, 0}));
    try (Engine engine = Engine.builder().withoutDiscovery().plugin(mine).build()) {
      assertThat(engine.plugins()).extracting(InstalledPlugin::name).containsExactly("mine");
    }
    assertThatThrownBy(
            () ->
                Engine.builder()
                    .plugin(mine)
                    .plugin(new Fake("mine", (problem, options) -> null))
                    .build())
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("two plugins have one name");
  }

  @Test
  void aHostsInjectorReplacesAPlugin() {
    Fake vertex = new Fake("auto", claiming(0, new double[] {0, 1}));
    var injector =
        Guice.createInjector(
            new StqpModule(), binder -> StqpModule.addPlugin(binder).toInstance(vertex));
    try (Engine engine = injector.getInstance(Engine.class)) {
      assertThat(injector.getInstance(Engine.class)).isSameAs(engine);
      assertThat(engine.solve(PROBLEM).x()).containsExactly(0, 1);
    }
  }

  private static Scenario cauchy(String counterpart) {
    return Scenario.builder()
        .model(PluginSpec.of("cauchy"))
        .counterpart(PluginSpec.of(counterpart).with("alpha", 0.9))
        .build();
  }

  /** Returns a solver that proves its point optimal for a constant matrix of its own choice. */
  private static Solver claiming(double value, double[] x) {
    Problem other = Problem.of(SymmetricMatrix.generate(x.length, (i, j) -> value));
    return (problem, options) -> Solution.of(other, x, value, 0, StopReason.COMPLETED);
  }

  private static Solution solveWith(Solver solver) {
    try (Engine engine = Engine.builder().plugin(new Fake("auto", solver)).build()) {
      return engine.solve(PROBLEM);
    }
  }

  private static void assertBlamed(Solver solver, String cause) {
    assertThatThrownBy(() -> solveWith(solver))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("the solver 'auto'", Fake.class.getName(), cause);
  }
}

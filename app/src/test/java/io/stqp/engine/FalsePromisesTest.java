package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.CounterpartProvider;
import io.stqp.counterpart.Uncertainty;
import io.stqp.model.Distributions;
import io.stqp.model.Model;
import io.stqp.model.ModelProvider;
import io.stqp.model.RandomStreams;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Range;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.Fault;
import io.stqp.scenario.Grid;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.ScenarioBuilder;
import io.stqp.solver.SolveOptions;
import io.stqp.study.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Models whose triple is wrong, and counterparts that promise too much. */
class FalsePromisesTest {
  private static final PluginSpec CCE = PluginSpec.of("cce").with("alpha", 0.95);
  private static final Parameter<SymmetricMatrix> SCALE = Parameter.matrix("scale", "S.");
  private static final Parameter<Double> SPREAD =
      Parameter.number("spread", "Of the draws.", Range.ANY).withDefault(1.0);

  /** Q̃ = I + spread·Z·S, which declares the triple (normal, I, S). */
  private static final class Scaled implements ModelProvider {
    @Override
    public String name() {
      return "scaled";
    }

    @Override
    public String description() {
      return "For tests.";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(SCALE, SPREAD);
    }

    @Override
    public Model create(Arguments arguments) {
      SymmetricMatrix scale = arguments.get(SCALE);
      SymmetricMatrix identity = SymmetricMatrix.identity(scale.dimension());
      return Model.of(
          Distributions.of(new NormalDistribution()),
          identity,
          scale,
          random -> identity.plus(arguments.get(SPREAD) * random.nextGaussian(), scale));
    }
  }

  private record Custom(String name, Function<Uncertainty, Counterpart> rule)
      implements CounterpartProvider {
    @Override
    public String description() {
      return "For tests.";
    }

    @Override
    public Counterpart reformulate(Uncertainty uncertainty, Arguments arguments) {
      return rule.apply(uncertainty);
    }
  }

  private final Engine engine =
      Engine.builder()
          .plugin(new Scaled())
          .plugin(
              new Custom("boastful", known -> Counterpart.of(known.model().mean()).promising(0.9)))
          .plugin(
              new Custom(
                  "peeking",
                  known -> {
                    known.realizations();
                    return Counterpart.of(known.model().location().plus(2, known.model().scale()))
                        .promising(0.95);
                  }))
          .build();

  @AfterEach
  void close() {
    engine.close();
  }

  @Test
  void aScaleIsRefusedJustIfItIsNegativeOnTheSimplex() {
    RandomGenerator random = RandomStreams.open(3);
    int refused = 0;
    for (int round = 0; round < 300; round++) {
      int n = 1 + random.nextInt(7);
      SymmetricMatrix unit =
          SymmetricMatrix.generate(n, (i, j) -> i == j ? 1 : random.nextDouble(-0.9, 1.5));
      double least =
          engine
              .solver(PluginSpec.of("enumeration"))
              .solve(Problem.of(unit), SolveOptions.defaults())
              .value();
      double[] units = random.doubles(n, -4, 4).map(power -> Math.pow(10, power)).toArray();
      SymmetricMatrix scale =
          SymmetricMatrix.generate(n, (i, j) -> unit.get(i, j) * units[i] * units[j]);
      List<String> warnings = new ArrayList<>();
      List<Fault> faults =
          engine.validate(scenario(scale.toArray(), 1, CCE).build(), warnings::add);
      assertThat(faults).as("least value %s", least).hasSize(least < 0 ? 1 : 0);
      assertThat(warnings).isEmpty();
      refused += faults.size();
    }
    assertThat(refused).isBetween(30, 270);
  }

  @Test
  void theRefusalNamesAPointAndComesBeforeAnySolve() {
    Scenario scenario = scenario(new double[][] {{1, -2}, {-2, 1}}, 1, CCE).build();
    assertThatThrownBy(() -> engine.run(scenario))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("negative on the simplex", "-0.500 at x1 = 0.500, x2 = 0.500");
    assertThat(engine.model(scenario, warning -> {}).dimension()).isEqualTo(2);
    assertThat(engine.validate(scenario(new double[][] {{0, -0.1}, {-0.1, 1}}, 1, CCE).build()))
        .hasSize(1);
    assertThat(engine.validate(scenario(new double[][] {{-1}}, 1, CCE).build())).hasSize(1);
  }

  @Test
  void hornsMatrixAndASingularCovariancePass() {
    double[][] horn =
        SymmetricMatrix.generate(5, (i, j) -> Math.abs(i - j) % 3 == 1 ? -1 : 1).toArray();
    double[][] hedge = {{1, -1, 1}, {-1, 1, -1}, {1, -1, 1}};
    assertThat(engine.run(scenario(horn, 1, CCE).build()).warnings()).isEmpty();
    assertThat(engine.run(scenario(hedge, 1, CCE).build()).warnings()).isEmpty();
  }

  @Test
  void drawsThatContradictThePromiseAreAWarningAndStopADecision() {
    Scenario wild =
        scenario(new double[][] {{1}}, 20, CCE.with("alpha", Grid.of(0.9, 0.95))).build();
    assertThat(engine.run(wild).warnings())
        .singleElement()
        .asString()
        .contains("cce alpha=0.95 is false", "of 100 draws");
    assertThatThrownBy(() -> engine.decide(wild.model(), CCE)).hasMessageContaining("is false");
  }

  @Test
  void aSlightlyWrongTripleShowsOnManyDraws() {
    ScenarioBuilder scenario = scenario(new double[][] {{1}}, 1.15, CCE);
    assertThat(engine.run(scenario.build()).warnings()).isEmpty();
    assertThat(engine.run(scenario.outOfSample(10_000).build()).warnings())
        .singleElement()
        .asString()
        .contains("of 10100 draws");
  }

  @Test
  void realizationsThatACounterpartSawAreNoEvidence() {
    ScenarioBuilder scenario = scenario(new double[][] {{1}}, 20, PluginSpec.of("peeking"));
    assertThat(engine.run(scenario.build()).warnings()).isEmpty();
    assertThat(engine.run(scenario.outOfSample(200).build()).warnings())
        .singleElement()
        .asString()
        .contains("of 200 draws");
  }

  @Test
  void aPromiseThatTheTripleContradictsNeedsNoDraws() {
    Scenario scenario =
        scenario(new double[][] {{1}}, 1, PluginSpec.of("boastful")).realizations(0).build();
    assertThat(engine.run(scenario).warnings())
        .singleElement()
        .asString()
        .contains("instead of 90 %", "50.0 %");
  }

  @Test
  void truePromisesRaiseNoAlarm() {
    assertThat(engine.run(Scenarios.small().waitAndSee(false).replications(60).build()).warnings())
        .isEmpty();
  }

  @Test
  void aBoxThatDeclaresNoRoleStillGivesTheCrossover() {
    Scenario small = Scenarios.small().build();
    Scenario scenario =
        Scenario.builder()
            .model(small.model())
            .counterpart(CCE.with("alpha", Grid.of(0.5, 0.9)))
            .counterpart(PluginSpec.of("box"))
            .build();
    Custom box = new Custom("box", known -> Counterpart.of(known.realizations().maximum()));
    try (Engine replaced = Engine.builder().plugin(box).build()) {
      assertThat(replaced.run(scenario).summary().findings())
          .containsKey(Finding.CROSSOVER_NOMINAL)
          .isEqualTo(engine.run(scenario).summary().findings());
    }
  }

  private static ScenarioBuilder scenario(double[][] scale, double spread, PluginSpec counterpart) {
    return Scenario.builder()
        .model(PluginSpec.of("scaled").with("scale", scale).with("spread", spread))
        .counterpart(counterpart);
  }
}

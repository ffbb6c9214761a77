package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import io.stqp.counterpart.Cce;
import io.stqp.format.LabelledMatrix;
import io.stqp.format.ReadOptions;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.Scenario;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The engine in a host's injector, with parts of the host's own. */
class WiringTest {
  private final Map<Unit, UnitResult> kept = new HashMap<>();
  private final AtomicInteger executed = new AtomicInteger();

  private final Journal journal =
      (workload, options) ->
          new Journal.Entries() {
            @Override
            public Optional<UnitResult> find(Unit unit) {
              return Optional.ofNullable(kept.get(unit));
            }

            @Override
            public void keep(Unit unit, UnitResult result) {
              kept.put(unit, result);
            }
          };

  private final UnitExecutor executor =
      (workload, units, receiver) -> {
        executed.addAndGet(units.size());
        units.forEach(unit -> receiver.accept(unit.name(), workload.run(unit)));
      };

  private final DataSource database =
      new DataSource() {
        @Override
        public Path locate(Path named) {
          return named;
        }

        @Override
        public LabelledMatrix matrix(Path named, ReadOptions options, Consumer<String> warnings) {
          return new LabelledMatrix(
              SymmetricMatrix.identity(2), List.of("a", named.toString()), true);
        }
      };

  @Test
  void aHostReplacesTheJournalTheExecutorAndTheDataSource() {
    assertHostsPartsAreUsed(
        Guice.createInjector(
                new StqpModule(),
                binder -> {
                  StqpModule.setJournal(binder).toInstance(journal);
                  StqpModule.setUnitExecutor(binder).toInstance(executor);
                  StqpModule.setDataSource(binder).toInstance(database);
                })
            .getInstance(Engine.class));
  }

  @Test
  void guicesOwnOverrideWorksToo() {
    assertHostsPartsAreUsed(
        Guice.createInjector(
                Modules.override(new StqpModule())
                    .with(
                        binder -> {
                          binder.bind(Journal.class).toInstance(journal);
                          binder.bind(UnitExecutor.class).toInstance(executor);
                          binder.bind(DataSource.class).toInstance(database);
                        }))
            .getInstance(Engine.class));
  }

  @Test
  void theModuleMayBeInstalledOftenAndOwnSettingsWin() {
    Engine.Builder own =
        Engine.builder()
            .journal(journal)
            .unitExecutor(executor)
            .dataSource(database)
            .plugin(new Cce());
    assertHostsPartsAreUsed(
        Guice.createInjector(new StqpModule(), own.module(), new StqpModule(), own.module())
            .getInstance(Engine.class));
  }

  private void assertHostsPartsAreUsed(Engine engine) {
    Scenario scenario =
        Scenario.parse(
            "model: {type: goe, nominal: table, beta: 1}\ncounterparts: [{type: cce, alpha: 0.9}]");
    try (engine) {
      Results first = engine.run(scenario);
      assertThat(first.labels()).containsExactly("a", "table");
      assertThat(kept).isNotEmpty().hasSize(executed.getAndSet(0));
      assertThat(engine.run(scenario).decisions()).isEqualTo(first.decisions());
      assertThat(executed).hasValue(0);
    }
  }
}

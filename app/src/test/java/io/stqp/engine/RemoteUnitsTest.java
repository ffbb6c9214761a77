package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.format.LabelledMatrix;
import io.stqp.format.ReadOptions;
import io.stqp.model.ModelProvider;
import io.stqp.output.ResultFiles;
import io.stqp.plugin.Plugin;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.Grid;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs whose units are done by other engines, which are sent one archive and text. */
class RemoteUnitsTest {
  @TempDir Path folder;

  static Stream<String> scenarios() {
    return Stream.of(
        """
        instances: 34
        replications: 3
        model: {type: goe, nominal: {type: uniform, dimension: 6}, beta: 1}
        counterparts: [{type: cce, alpha: {from: 0.5, to: 0.95, step: 0.05}}, box]
        evaluation: {realizations: 3, out-of-sample: 600, wait-and-see: true}
        """,
        """
        model: {type: goe, nominal: data/q.csv, beta: 1}
        counterparts: [here-and-now, {type: frobenius, alpha: [0.8, 0.9]}]
        constraints: {max-weight: [0.7, {2: 0.6}]}
        """,
        """
        model: {type: goe, samples: ['data/../data/q*.csv', '{old}/q.csv']}
        counterparts: [{type: cce, alpha: 0.8}]
        linear-term: data/c.csv
        """,
        """
        portfolio: {prices: data/prices.csv, horizon: 5, risk-aversion: [2, 20]}
        model: wishart
        counterparts: [{type: cce, alpha: 0.9}, box]
        backtest: {window: 30, calibrate: true}
        """,
        """
        portfolio: {prices: data/prices.csv, horizon: 5, lookback: 30, universe: changing, benchmark: 'NO'}
        model: mixed-wishart
        counterparts: [{type: cce, alpha: 0.9}]
        current: {'ON': 900, Cash: 100}
        constraints: {max-turnover: 0.1}
        backtest: {trading-cost: 0.001}
        """);
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void theResultsAreTheSameBytes(String yaml) throws IOException {
    Scenario scenario = scenario(yaml);
    String local = runLocally(scenario);
    for (int width : new int[] {1, 1000}) {
      try (Cluster cluster =
              new Cluster(width, Files.createDirectory(folder.resolve("far" + width)));
          Engine driver = Engine.builder().unitExecutor(cluster).build()) {
        assertThat(ResultFiles.json(driver.run(scenario))).isEqualTo(local);
      }
    }
  }

  @Test
  void aWideExecutorIsOfferedAllReplicationsAtOnceAndEachSolveAlone() {
    List<Integer> offered = new ArrayList<>();
    UnitExecutor wide =
        new UnitExecutor() {
          @Override
          public void execute(Workload workload, List<Unit> units, Receiver receiver) {
            offered.add(units.size());
            units.forEach(unit -> receiver.accept(unit.name(), workload.run(unit)));
          }

          @Override
          public int width() {
            return 1000;
          }
        };
    Scenario scenario = Scenarios.small().replications(5).waitAndSee(false).build();
    try (Engine engine = Engine.builder().unitExecutor(wide).build()) {
      long solves = engine.run(scenario).summary().solves();
      // Each of the 15 instances has two chains of cce, a box and a nominal solve.
      assertThat(offered.get(0)).isEqualTo(15 * 4);
      assertThat(offered.subList(0, offered.size() - 1).stream().mapToLong(count -> count).sum())
          .isEqualTo(solves);
    }
  }

  @Test
  void aRunThatWasStoppedHereResumesThere() throws IOException {
    Scenario scenario = Scenarios.small().replications(2).build();
    Path checkpoint = folder.resolve("checkpoint.bin");
    try (Engine engine = Engine.create()) {
      Scenarios.stopAfter(20, engine, scenario, checkpoint);
    }
    try (Cluster cluster = new Cluster(1000, folder);
        Engine driver = Engine.builder().unitExecutor(cluster).build()) {
      Results resumed =
          driver.run(scenario, RunOptions.defaults().withCheckpoint(checkpoint, true));
      assertThat(ResultFiles.json(resumed)).isEqualTo(runLocally(scenario));
    }
  }

  @Test
  void anExecutorThatLosesAUnitIsNotBelieved() {
    try (Engine engine = Engine.builder().unitExecutor((workload, units, receiver) -> {}).build()) {
      assertThatThrownBy(() -> engine.run(Scenarios.small().build()))
          .hasMessageContaining("unfinished");
    }
  }

  @Test
  void pricesThatAreNamedByTheirFoldersKeepThoseNames() throws IOException {
    Path deep = Files.createDirectories(folder.resolve("up/here/below"));
    for (Path place : List.of(deep, deep.getParent(), folder.resolve("up"))) {
      int column = 1 + place.getNameCount() % 3;
      List<String> rows = Files.readAllLines(Scenarios.prices(place, 60));
      Files.write(
          place.resolve("prices.csv"),
          rows.stream()
              .skip(1)
              .map(row -> row.split(",")[0] + "," + row.split(",")[column])
              .toList());
    }
    Scenario scenario =
        Scenarios.yaml(
            deep.getParent(),
            """
            portfolio: {prices: [./prices.csv, ../prices.csv, below/prices.csv], objective: minimum-variance}
            model: wishart
            counterparts: [here-and-now]
            """);
    try (Cluster cluster = new Cluster(1, Files.createDirectory(folder.resolve("far")));
        Engine driver = Engine.builder().unitExecutor(cluster).build()) {
      assertThat(driver.run(scenario).labels()).containsExactlyInAnyOrder("here", "up", "below");
    }
  }

  @Test
  void aWideRunBuildsEachInstanceOnce() {
    Scenario scenario = Scenarios.small().instances(1).replications(6).build();
    AtomicInteger built = new AtomicInteger();
    try (Engine plain = Engine.create()) {
      ModelProvider goe = (ModelProvider) plugin(plain, "goe");
      Object counting =
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {ModelProvider.class},
              (proxy, method, arguments) -> {
                built.addAndGet(method.getName().equals("create") ? 1 : 0);
                return method.invoke(goe, arguments);
              });
      try (Engine worker = Engine.builder().plugin((Plugin) counting).build()) {
        Workload far = worker.workload(scenario);
        UnitExecutor wide =
            new UnitExecutor() {
              @Override
              public void execute(Workload workload, List<Unit> units, Receiver receiver) {
                units.forEach(unit -> receiver.accept(unit.name(), far.run(unit)));
              }

              @Override
              public int width() {
                return 1000;
              }
            };
        try (Engine driver =
            Engine.builder().plugin((Plugin) counting).unitExecutor(wide).build()) {
          driver.run(scenario);
        }
      }
    }
    assertThat(built).as("once on each side").hasValue(2 * 6);
  }

  @Test
  void aWorkerNeedsNoRoomForTheResults() {
    Scenario huge =
        Scenarios.small()
            .counterpart(PluginSpec.of("cce").with("alpha", Grid.range(0.5, 0.99, 1e-5)))
            .instances(10_000)
            .build();
    try (Engine engine = Engine.create()) {
      assertThat(engine.validate(huge)).singleElement().asString().contains("heap");
      assertThat(engine.workload(huge).fingerprint()).hasSize(64);
    }
  }

  @Test
  void whatCannotTravelIsRefusedInPacking() {
    Path archive = folder.resolve("workload.zip");
    Plugin box;
    try (Engine engine = Engine.create()) {
      box = plugin(engine, "box");
    }
    try (Engine engine = Engine.builder().plugin(box).dataSource(new InMemory()).build()) {
      Workload hosted = engine.workload(Scenarios.small().build());
      assertThatThrownBy(() -> hosted.pack(archive))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContainingAll("'box'", "added as an object");
      Workload fileless =
          engine.workload(
              Scenario.parse(
                  "model: {type: goe, nominal: table-7, beta: 1}\ncounterparts: [here-and-now]"));
      assertThatThrownBy(() -> fileless.pack(archive))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContainingAll("table-7", "regular file");
    }
    assertThat(archive).doesNotExist();
  }

  private static Plugin plugin(Engine engine, String name) {
    return engine.plugins().stream()
        .filter(one -> one.name().equals(name))
        .findAny()
        .orElseThrow()
        .plugin();
  }

  private Scenario scenario(String yaml) throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    Scenarios.prices(data, 240);
    Files.writeString(data.resolve("q.csv"), "1,0,3\n0,1,3\n3,3,0.6\n");
    Files.writeString(data.resolve("q [2].csv"), "2,0,3\n0,1,2\n3,2,0.6\n");
    Files.writeString(data.resolve("c.csv"), "0.1\n0\n-0.1\n");
    Files.writeString(
        Files.createDirectory(folder.resolve("{old}")).resolve("q.csv"), "1,1,3\n1,2,3\n3,3,1\n");
    return Scenarios.yaml(folder, yaml);
  }

  private static String runLocally(Scenario scenario) {
    try (Engine engine = Engine.create()) {
      return ResultFiles.json(engine.run(scenario));
    }
  }

  private static final class InMemory implements DataSource {
    @Override
    public Path locate(Path named) {
      return named;
    }

    @Override
    public LabelledMatrix matrix(Path named, ReadOptions options, Consumer<String> warnings) {
      return new LabelledMatrix(SymmetricMatrix.identity(2), List.of("a", "b"), true);
    }
  }

  /** Two workers with copies of the files. It does the units backwards, and answers twice. */
  private static final class Cluster implements UnitExecutor, AutoCloseable {
    private final int width;
    private final Path disk;
    private final List<Engine> engines = new ArrayList<>();
    private final List<Workload> workers = new ArrayList<>();

    Cluster(int width, Path disk) {
      this.width = width;
      this.disk = disk;
    }

    @Override
    public int width() {
      return width;
    }

    @Override
    public void execute(Workload workload, List<Unit> units, Receiver receiver) {
      if (workers.isEmpty()) {
        Path scenario = unpack(workload);
        startWorker(scenario, workload.fingerprint());
        startWorker(scenario, workload.fingerprint());
      }
      for (int k = units.size() - 1; k >= 0; k--) {
        Unit unit = units.get(k);
        String answer =
            ask(workers.get(k % 2), unit.name(), Base64.getEncoder().encodeToString(unit.input()));
        receiver.accept(unit.name(), new UnitResult(Base64.getDecoder().decode(answer)));
        receiver.accept(unit.name(), UnitResult.NONE);
      }
    }

    @Override
    public void close() {
      engines.forEach(Engine::close);
    }

    private Path unpack(Workload workload) {
      workload.pack(disk.resolve("workload.zip"));
      try (ZipInputStream zip =
          new ZipInputStream(Files.newInputStream(disk.resolve("workload.zip")))) {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
          Path copy = disk.resolve(entry.getName());
          Files.createDirectories(copy.getParent());
          Files.copy(zip, copy);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return disk.resolve("scenario.yaml");
    }

    private void startWorker(Path scenario, String fingerprint) {
      Engine engine = Engine.builder().threads(1).pluginDirectory(disk.resolve("plugins")).build();
      engines.add(engine);
      Workload workload = engine.workload(Scenario.read(scenario));
      assertThat(workload.fingerprint()).isEqualTo(fingerprint);
      assertThat(workload.files()).allMatch(file -> file.startsWith(disk.resolve("inputs")));
      workers.add(workload);
    }

    private static String ask(Workload worker, String name, String input) {
      return Base64.getEncoder()
          .encodeToString(worker.run(new Unit(name, Base64.getDecoder().decode(input))).bytes());
    }
  }
}

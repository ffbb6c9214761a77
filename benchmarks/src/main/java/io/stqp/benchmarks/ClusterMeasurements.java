package io.stqp.benchmarks;

import io.stqp.engine.Engine;
import io.stqp.output.ResultFiles;
import io.stqp.scenario.MatrixSource;
import io.stqp.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;

/** What Spark gains on a long study and costs on short ones, and an estimate for large clusters. */
final class ClusterMeasurements {
  private static final int DIMENSION = 150;
  private static final int INSTANCES = 5;
  private static final int REPLICATIONS = 10;

  /** The units of so many replications are timed, and repeated for the estimate. */
  private static final int TIMED_REPLICATIONS = 2;

  private static final int[] COPIES = {5, 40};

  /**
   * The seconds of a run as its driver counts them, and those of the whole command.
   *
   * @param stolen the share of the processor time asked for that a virtual machine's host withheld
   */
  private record Times(double run, double command, double stolen) {}

  private final Bench bench;

  ClusterMeasurements(Bench bench) {
    this.bench = bench;
  }

  void run() throws IOException, InterruptedException {
    Path examples = bench.root().resolve("examples");
    Scenario paper = Scenario.read(examples.resolve("paper.yaml"));
    Scenario backtest = Scenario.read(examples.resolve("backtest.yaml"));
    Scenario tiny =
        Scenario.parse(
            "model: {type: goe, nominal: [[1, 0], [0, 2]], beta: 1}\ncounterparts: [here-and-now, box]");
    bench.seconds(List.of(bench.root().resolve("spark/run-local").toString(), "--help"));

    Table.start("Short runs on Spark", "Scenario", "Two threads", "Two workers");
    double start = compare("Two solves", tiny);
    compare("paper.yaml", paper);
    double period = (compare("backtest.yaml", backtest) - start) / periods();
    Table.row("A period of that backtest", "", Table.time(period));

    Scenario study =
        paper.toBuilder()
            .seed(bench.seed())
            .instances(INSTANCES)
            .replications(REPLICATIONS)
            .model(paper.model().with("nominal", MatrixSource.uniform(DIMENSION)))
            .build();
    longStudy(study);
    estimate(study.toBuilder().replications(TIMED_REPLICATIONS).build(), start, period);
  }

  /** Returns the seconds on two workers. */
  private double compare(String name, Scenario scenario) throws IOException, InterruptedException {
    double here = onThreads(scenario).run();
    double there = onWorkers(scenario, 2, "there").run();
    requireSameResults();
    Table.row(name, Table.time(here), Table.time(there));
    return there;
  }

  private void longStudy(Scenario study) throws IOException, InterruptedException {
    Table.start(
        "A long study on Spark",
        "Where",
        "The run",
        "Speed-up",
        "With the cluster's start",
        "Speed-up with it",
        "Stolen by the host");

    Times one = onWorkers(study, 1, "here");
    Times two = onWorkers(study, 2, "there");
    requireSameResults();
    BiConsumer<String, Times> row =
        (name, times) ->
            Table.row(
                name,
                Table.time(times.run()),
                Table.number(one.run() / times.run()),
                Table.time(times.command()),
                Table.number(one.command() / times.command()),
                Table.number(100 * times.stolen()) + " %");
    row.accept("One worker", one);
    row.accept("Two workers", two);
  }

  /** The driver's own work grows with the study, and no cluster shortens it. */
  private static void estimate(Scenario study, double start, double delay) {
    UnitTimes units = new UnitTimes();

    long began = System.nanoTime();
    try (Engine engine = Engine.builder().threads(1).unitExecutor(units).build()) {
      engine.run(study);
    }
    double whole = (System.nanoTime() - began) / 1e9;

    double driver = whole - units.total();
    Table.start("The units of its first ten instances, on one thread", "What", "Time");
    Table.row("All units", Table.time(units.total()));
    Table.row("The longest unit", Table.time(units.longestUnit()));
    Table.row("The longest chain", Table.time(units.longestChain()));
    Table.row("The driver's own work", Table.time(driver));

    Table.start(
        "Estimated speed-up over one thread",
        "Instances in all",
        "2 cores",
        "100 cores",
        "1,000 cores");
    for (int copies : COPIES) {
      IntFunction<String> speedUp =
          cores ->
              Table.number(
                  copies
                      * whole
                      / (start + copies * driver + units.simulate(copies, cores, delay)));
      Table.row(
          Integer.toString(copies * INSTANCES * TIMED_REPLICATIONS),
          speedUp.apply(2),
          speedUp.apply(100),
          speedUp.apply(1000));
    }
  }

  private Times onThreads(Scenario scenario) throws IOException, InterruptedException {
    return time(
        scenario,
        "here",
        List.of(bench.root().resolve("stqp").toString(), "run", "--threads", "2"));
  }

  private Times onWorkers(Scenario scenario, int workers, String out)
      throws IOException, InterruptedException {
    String script = bench.root().resolve("spark/run-local").toString();
    return time(scenario, out, List.of("env", "STQP_SPARK_WORKERS=" + workers, script));
  }

  private void requireSameResults() throws IOException {
    if (Files.mismatch(file("here/results.json"), file("there/results.json")) >= 0) {
      throw new IllegalStateException("two runs of one scenario gave different results");
    }
  }

  private Times time(Scenario scenario, String out, List<String> program)
      throws IOException, InterruptedException {
    Path yaml = Files.writeString(file("scenario.yaml"), scenario.toYaml(bench.scratch()));
    List<String> command = new ArrayList<>(program);
    command.addAll(List.of(yaml.toString(), "--out", file(out).toString()));
    ProcessorTicks before = ProcessorTicks.now();
    double whole = bench.seconds(command);
    return new Times(
        Bench.secondsIn(Files.readString(file(out + "/run.json"))),
        whole,
        ProcessorTicks.now().stolenSince(before));
  }

  private int periods() {
    return ResultFiles.read(file("here"))
        .backtests()
        .get(0)
        .result()
        .strategies()
        .get(0)
        .track()
        .periods()
        .size();
  }

  private Path file(String name) {
    return bench.scratch().resolve(name);
  }
}

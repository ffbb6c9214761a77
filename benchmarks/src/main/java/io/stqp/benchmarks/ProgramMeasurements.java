package io.stqp.benchmarks;

import io.stqp.engine.Engine;
import io.stqp.generator.Generators;
import io.stqp.model.RandomStreams;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.Scenario;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Measurements of the packaged program, each in a new JVM. A run in a small heap bounds its memory.
 */
final class ProgramMeasurements {
  private final Bench bench;

  ProgramMeasurements(Bench bench) {
    this.bench = bench;
  }

  void study() throws IOException, InterruptedException {
    Path paper = bench.root().resolve("examples/paper.yaml");
    List<Double> peerTimes = new ArrayList<>();
    try (Engine engine = Engine.create()) {
      engine.forEachProblem(
          Scenario.read(paper),
          warning -> {},
          one -> {
            if (Math.abs(one.variant().level().orElse(0) - 0.6) < 1e-9) {
              SymmetricMatrix matrix = one.problem().matrix();
              Timing ours = Timing.once(Bench.solver("auto"), matrix, bench.options());
              peerTimes.add(
                  bench.milp("study", matrix, ours).stream()
                      .mapToDouble(Timing::seconds)
                      .min()
                      .orElseThrow());
            }
          });
    }
    double peer = Timing.median(peerTimes);
    Table.start("The paper's study", "Run", "Time", "Ratio");
    Table.row(
        "The faster MILP peer on one instance at α = 0.60, median of " + peerTimes.size(),
        Table.time(peer),
        "");
    List<String> arguments =
        List.of("run", paper.toString(), "--out", bench.scratch().resolve("paper").toString());
    for (List<String> program :
        List.of(
            List.of(bench.root().resolve("stqp").toString()),
            List.of(Bench.java(), "-jar", bench.jarPath()))) {
      List<String> command = new ArrayList<>(program);
      command.addAll(arguments);
      List<Double> times = new ArrayList<>();
      for (int run = 0; run < 7; run++) {
        times.add(bench.seconds(command));
      }
      double ours = Timing.median(times);
      Table.row(
          "The whole study and its report, by "
              + (program.size() == 1 ? "`./stqp`" : "`java -jar`"),
          Table.time(ours),
          Table.number(peer / ours));
    }
  }

  void memory() throws IOException, InterruptedException {
    int n = 10_000;
    Path file = bench.scratch().resolve("uniform.mtx");
    SymmetricMatrix matrix = Generators.uniform(n, RandomStreams.open(bench.seed()));
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("%%MatrixMarket matrix array real symmetric\n" + n + " " + n + "\n");
      for (int i = 0; i < n; i++) {
        for (int j = i; j < n; j++) {
          out.write(Float.toString((float) matrix.get(i, j)));
          out.write('\n');
        }
      }
    }
    int megabytes = 1000;
    Table.start(
        "A uniform matrix with n = 10,000",
        "Heap limit",
        "Times the dense matrix",
        "Reading and proving");
    Table.row(
        megabytes + " MiB",
        Table.number(megabytes * 1048576.0 / (8.0 * n * n)),
        Table.time(bench.jar(megabytes, "solve", file.toString())));
    Files.delete(file);
  }

  void realizations() throws IOException, InterruptedException {
    Table.start("Realizations, in a 32 MiB heap", "Realizations, each solved", "Time");
    for (int count : new int[] {10_000, 100_000, 1_000_000}) {
      String yaml =
          """
          model: {type: goe, nominal: {type: uniform, dimension: 30}, beta: 3}
          counterparts: [{type: cce, alpha: [0.6, 0.9]}, {type: box, rho: 0.8}]
          evaluation: {realizations: %d, out-of-sample: 0, wait-and-see: true}
          """
              .formatted(count);
      Table.row(Table.number(count), Table.time(bench.scenario(32, yaml)));
    }
  }

  void backtest() throws IOException, InterruptedException {
    Table.start(
        "A backtest of 500 synthetic assets, in a 1 GiB heap",
        "Years of daily rows",
        "`wishart`, fixed assets",
        "Per year",
        "`portfolio`, assets that join and leave",
        "Per year");
    for (int years : new int[] {5, 10, 20}) {
      writeReturns(500, 252 * years, false);
      String yaml =
          """
          portfolio: {returns: returns.csv, objective: minimum-variance, horizon: 21}
          model: {type: wishart}
          counterparts: [{type: here-and-now}, {type: cce, alpha: 0.95}]
          backtest: {window: 252, calibrate: true}
          """;
      double seconds = bench.scenario(1024, yaml);
      writeReturns(500, 252 * years, true);
      double changing =
          bench.jar(
              1024,
              "portfolio",
              "--returns",
              bench.scratch().resolve("returns.csv").toString(),
              "--rows-per-year",
              "252",
              "--trading-cost",
              "0.001",
              "--out",
              bench.scratch().resolve("portfolio").toString());
      Table.row(
          Integer.toString(years),
          Table.time(seconds),
          Table.time(seconds / years),
          Table.time(changing),
          Table.time(changing / years));
    }
  }

  /** If they are changing, one asset in ten is listed late and another leaves early. */
  private void writeReturns(int assets, int rows, boolean changing) throws IOException {
    RandomGenerator random = RandomStreams.open(bench.seed());
    try (Writer out = Files.newBufferedWriter(bench.scratch().resolve("returns.csv"))) {
      out.write("date");
      for (int i = 0; i < assets; i++) {
        out.write(",A" + i);
      }
      for (int row = 0; row < rows; row++) {
        out.write("\n" + LocalDate.ofEpochDay(row));
        double market = random.nextGaussian(0, 0.01);
        for (int i = 0; i < assets; i++) {
          float value = (float) random.nextGaussian(market * (0.5 + (double) i / assets), 0.015);
          boolean early = row < (long) rows * i / assets;
          out.write(changing && i % 10 == (early ? 1 : 2) ? "," : "," + value);
        }
      }
    }
  }
}

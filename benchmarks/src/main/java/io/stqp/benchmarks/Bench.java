package io.stqp.benchmarks;

import com.google.common.primitives.Doubles;
import io.stqp.engine.Engine;
import io.stqp.plugin.Arguments;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.CompletableFuture;

/**
 * What every measurement needs.
 *
 * @param root the checkout
 * @param scratch a folder for temporary files
 * @param seed the source of all instances that are drawn
 * @param limit the time limit of one solve
 */
record Bench(Path root, Path scratch, long seed, Duration limit) {
  /** The peers' points are feasible only to about 1e-6, which shows in their values. */
  static final double PEER_TOLERANCE = 1e-4;

  static Solver solver(String name) {
    for (SolverProvider provider :
        ServiceLoader.load(SolverProvider.class, Engine.class.getClassLoader())) {
      if (provider.name().equals(name)) {
        return provider.create(Arguments.none());
      }
    }
    throw new IllegalArgumentException("no solver " + name);
  }

  SolveOptions options() {
    return SolveOptions.defaults().withTimeLimit(limit);
  }

  Timing auto(SymmetricMatrix matrix) {
    return Timing.repeated(solver("auto"), matrix, options());
  }

  /** Runs HiGHS and SCIP side by side, on a thread each, and checks them against our answer. */
  List<Timing> milp(String name, SymmetricMatrix matrix, Timing ours) {
    CompletableFuture<Timing> scip =
        CompletableFuture.supplyAsync(() -> Timing.once(solver("milp-scip"), matrix, options()));
    List<Timing> peers = List.of(Timing.once(solver("milp-highs"), matrix, options()), scip.join());
    peers.forEach(peer -> ours.check(name, peer.solution().value(), peer.proved(), PEER_TOLERANCE));
    return peers;
  }

  /** Returns the seconds of a run of the packaged jar in a heap of a given size. */
  double jar(int megabytes, String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(java(), "-XX:+UseG1GC", "-Xmx" + megabytes + "m", "-jar", jarPath()));
    command.addAll(List.of(arguments));
    return seconds(command);
  }

  /** Returns the seconds of a run of a scenario, given as text, in a heap of a given size. */
  double scenario(int megabytes, String yaml) throws IOException, InterruptedException {
    Path file = Files.writeString(scratch.resolve("scenario.yaml"), yaml);
    return jar(megabytes, "run", file.toString(), "--out", scratch.resolve("results").toString());
  }

  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  String jarPath() {
    return root.resolve("app/target/stqp.jar").toString();
  }

  /** Returns the seconds that the launcher's first solve takes on one thread, without reading. */
  double cold(SymmetricMatrix matrix) throws IOException, InterruptedException {
    Path file = scratch.resolve("cold.csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      for (double[] row : matrix.toArray()) {
        out.write(Doubles.join(",", row) + "\n");
      }
    }
    String json =
        require(
                List.of(
                    root.resolve("stqp").toString(),
                    "solve",
                    file.toString(),
                    "--threads",
                    "1",
                    "--json"))
            .output();
    return secondsIn(json);
  }

  /** Returns the field {@code seconds} of the program's JSON. */
  static double secondsIn(String json) {
    return Double.parseDouble(json.replaceAll("(?s).*\"seconds\":\\s*([^,}]+).*", "$1"));
  }

  /** Returns the wall time of a command that must succeed. */
  double seconds(List<String> command) throws IOException, InterruptedException {
    return require(command).seconds();
  }

  private Finished require(List<String> command) throws IOException, InterruptedException {
    Finished finished = attempt(command);
    if (finished.status() != 0) {
      throw new IllegalStateException(
          command + " ended with " + finished.status() + ":\n" + finished.output());
    }
    return finished;
  }

  /** Runs a command, whose linear algebra gets one thread. */
  Finished attempt(List<String> command) throws IOException, InterruptedException {
    Path log = scratch.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    return new Finished(status, (System.nanoTime() - start) / 1e9, Files.readString(log));
  }

  /** How a command ended. */
  record Finished(int status, double seconds, String output) {}
}

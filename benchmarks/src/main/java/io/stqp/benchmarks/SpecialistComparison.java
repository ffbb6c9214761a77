package io.stqp.benchmarks;

import io.stqp.generator.Generators;
import io.stqp.model.RandomStreams;
import io.stqp.problem.SymmetricMatrix;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/**
 * Times {@code auto} beside programs for one kind of problem: SciPy's nnls and R's quadprog for
 * convex ones, and cliquer for cliques. Debian has them as python3-scipy, r-cran-quadprog and
 * cliquer.
 */
final class SpecialistComparison {
  private static final String PYTHON = "/usr/bin/python3";

  /** The exit status of the command {@code timeout} when it has stopped its command. */
  private static final int TIMED_OUT = 124;

  private final Bench bench;

  SpecialistComparison(Bench bench) {
    this.bench = bench;
  }

  void convex() throws IOException, InterruptedException {
    Table.start(
        "Convex instances",
        "Matrix",
        "`auto`",
        "nnls",
        "quadprog",
        "Ratio",
        "`auto`, cold",
        "Ratio, cold");
    for (int n : new int[] {225, 700, 2000}) {
      RandomGenerator random = RandomStreams.open(bench.seed(), n);
      compareConvex("factor covariance, n = " + n, factorCovariance(n, random));
      compareConvex(
          "uniform + 0.65·√n·I, n = " + n,
          Generators.uniform(n, random).plusIdentity(0.65 * Math.sqrt(n)));
    }
  }

  void cliques(List<Instance> reference, Path data) throws IOException, InterruptedException {
    Table.start("Cliques", "Graph", "`auto`", "cliquer", "Ratio", "`auto`, cold", "Ratio, cold");
    for (Instance graph : reference) {
      if (graph.family().equals("dimacs")) {
        compareClique(graph, data.resolve("dimacs").resolve(graph.name() + ".clq").toString());
      }
    }
  }

  private void compareConvex(String name, SymmetricMatrix matrix)
      throws IOException, InterruptedException {
    Timing ours = bench.auto(matrix);
    String file = writeDoubles(matrix).toString();
    String n = Integer.toString(matrix.dimension());
    double nnls =
        checkedSeconds(name, ours, bench.attempt(List.of(PYTHON, peerFile("nnls.py"), file, n)));
    double quadprog =
        checkedSeconds(
            name, ours, bench.attempt(List.of("Rscript", peerFile("quadprog.R"), file, n)));
    double faster = Math.min(nnls, quadprog);
    double cold = bench.cold(matrix);
    Table.row(
        name,
        PeerComparison.cell(ours),
        Table.time(nnls),
        Table.time(quadprog),
        ours.speedUpOver(true, faster),
        Table.time(cold),
        Table.number(faster / cold));
  }

  private void compareClique(Instance graph, String file) throws IOException, InterruptedException {
    Timing ours = bench.auto(graph.matrix());
    long limit = bench.limit().toSeconds();
    Bench.Finished run =
        bench.attempt(
            List.of("timeout", Long.toString(limit), PYTHON, peerFile("cliquer.py"), file));
    boolean done = run.status() != TIMED_OUT;
    double seconds = done ? checkedSeconds(graph.name(), ours, run) : limit;
    double cold = bench.cold(graph.matrix());
    Table.row(
        graph.name(),
        PeerComparison.cell(ours),
        Table.outcome(done, seconds),
        ours.speedUpOver(done, seconds),
        Table.time(cold),
        (done ? "" : "over ") + Table.number(seconds / cold));
  }

  /** Reads the output of a script that prints its minimum and its seconds. */
  private static double checkedSeconds(String name, Timing ours, Bench.Finished run) {
    if (run.status() != 0) {
      throw new IllegalStateException("a peer failed on " + name + ":\n" + run.output());
    }
    String[] words = run.output().strip().split(" ", -1);
    ours.check(name, Double.parseDouble(words[0]), true, Bench.PEER_TOLERANCE);
    return Double.parseDouble(words[1]);
  }

  private String peerFile(String name) {
    return bench.root().resolve("benchmarks/peers").resolve(name).toString();
  }

  private Path writeDoubles(SymmetricMatrix matrix) throws IOException {
    int n = matrix.dimension();
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * n * n).order(ByteOrder.LITTLE_ENDIAN);
    DoubleBuffer doubles = bytes.asDoubleBuffer();
    Arrays.stream(matrix.toArray()).forEach(doubles::put);
    return Files.write(bench.scratch().resolve("matrix.bin"), bytes.array());
  }

  /** Ten factors, of which the first is the market, and each asset's own variance. */
  private static SymmetricMatrix factorCovariance(int n, RandomGenerator random) {
    double[][] loadings = new double[n][10];
    for (double[] row : loadings) {
      Arrays.setAll(row, k -> random.nextGaussian(k == 0 ? 1 : 0, 0.3));
    }
    return SymmetricMatrix.generate(
        n,
        (i, j) ->
            MathArrays.linearCombination(loadings[i], loadings[j])
                + (i == j ? 1 + 3 * random.nextDouble() : 0));
  }
}

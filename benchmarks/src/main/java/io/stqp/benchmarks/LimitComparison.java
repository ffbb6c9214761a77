package io.stqp.benchmarks;

import io.stqp.benchmarks.peers.LimitPeer;
import io.stqp.generator.Generators;
import io.stqp.model.RandomStreams;
import io.stqp.problem.Constraints;
import io.stqp.problem.LinearRow;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.NoAdmissiblePointException;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** {@code auto} beside the peers on problems under limits, each on one thread and by its time. */
final class LimitComparison {
  /** The references are rounded, and some come from solvers with a tolerance of 1e-6. */
  private static final double TOLERANCE = 2e-6;

  /** By default, common solvers let a point miss a row by this much, in the row's own units. */
  private static final double ROW_TOLERANCE = 1e-6;

  /** Short solves are repeated for this many seconds, and the median counts. */
  private static final double REPEATS = 0.5;

  private static final double WARM_UP = 5;

  /** A peer is stopped once it has taken this many times as long as another peer's proof. */
  private static final double BEATEN = 1.5;

  private final Bench bench;
  private final LimitOptions options;
  private final Solver auto = Bench.solver("auto");

  /**
   * One solver on one problem.
   *
   * @param seconds the thread's processor time
   */
  record Attempt(double value, double bound, boolean proved, double seconds) {
    double proofSeconds() {
      return proved ? seconds : Double.POSITIVE_INFINITY;
    }
  }

  LimitComparison(Bench bench, LimitOptions options) {
    this.bench = bench;
    this.options = options;
  }

  void run(List<LimitedInstance> all) throws IOException {
    List<LimitedInstance> sample = options.sample(all);
    warmUp();
    Files.createDirectories(options.csv.toAbsolutePath().getParent());
    LimitTables tables = new LimitTables(bench.limit().toSeconds());
    try (CSVPrinter csv = new CSVPrinter(Files.newBufferedWriter(options.csv), CSVFormat.DEFAULT)) {
      csv.printRecord("family", "instance", "solver", "value", "bound", "proved", "seconds");
      for (LimitedInstance published : sample) {
        Problem problem = published.read();
        Attempt ours = ours(problem);
        LimitedInstance instance = allowingForTolerance(published, problem, ours);
        record(csv, instance, "auto", ours, slack(instance));
        Map<LimitPeer, Attempt> peers = peers(problem);
        double slack = Bench.PEER_TOLERANCE * Math.max(Math.abs(instance.upper()), 0.1);
        for (Map.Entry<LimitPeer, Attempt> peer : peers.entrySet()) {
          record(csv, instance, peer.getKey().title(), peer.getValue(), slack);
        }
        tables.add(instance, ours, peers);
      }
    }
    tables.summarise();
  }

  private static double slack(LimitedInstance instance) {
    return TOLERANCE * Math.abs(instance.upper()) + 1e-8;
  }

  /**
   * A published value can belong to a point that misses a linear limit by its solver's tolerance. A
   * bound above such a value stands only if the limits, widened by that much, have a point that
   * reaches the value.
   */
  private LimitedInstance allowingForTolerance(
      LimitedInstance instance, Problem problem, Attempt ours) {
    double upper = instance.upper() + slack(instance);
    if (ours.bound() <= upper) {
      return instance;
    }
    Problem wider = Problem.of(problem.matrix(), widened(problem.constraints()));
    double reached = auto.solve(wider, bench.options()).value();
    if (reached > upper) {
      return instance;
    }
    System.err.printf(
        "%s: the reference %s lies between the minimum %s and %s, which rows wider by %s give%n",
        instance.name(), instance.upper(), ours.value(), reached, ROW_TOLERANCE);
    return instance.withUpper(ours.value());
  }

  private static Constraints widened(Constraints limits) {
    Constraints.Builder wider =
        Constraints.builder(limits.dimension()).maxHoldings(limits.maxHoldings());
    for (int i = 0; i < limits.dimension(); i++) {
      wider
          .minWeight(i, limits.minWeight(i))
          .maxWeight(i, limits.maxWeight(i))
          .buyIn(i, limits.buyIn(i));
    }
    limits.groups().forEach(g -> wider.group(g.name(), g.members(), g.min(), g.max()));
    for (LinearRow row : limits.linearRows()) {
      wider.linear(
          row.name(), row.coefficients(), row.min() - ROW_TOLERANCE, row.max() + ROW_TOLERANCE);
    }
    return wider.build();
  }

  private static void record(
      CSVPrinter csv, LimitedInstance instance, String solver, Attempt attempt, double slack)
      throws IOException {
    csv.printRecord(
        instance.family(),
        instance.name(),
        solver,
        attempt.value(),
        attempt.bound(),
        attempt.proved(),
        attempt.seconds());
    csv.flush();
    instance.check(solver, attempt.value(), attempt.bound(), slack);
  }

  private Attempt ours(Problem problem) {
    List<Double> times = new ArrayList<>();
    double begin = Timing.processorSeconds();
    Solution solution;
    try {
      do {
        double start = Timing.processorSeconds();
        solution = auto.solve(Problem.of(problem.matrix(), problem.constraints()), bench.options());
        times.add(Timing.processorSeconds() - start);
      } while (Timing.processorSeconds() - begin < REPEATS);
    } catch (NoAdmissiblePointException none) {
      double seconds = Timing.processorSeconds() - begin;
      return new Attempt(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, false, seconds);
    }
    boolean proved = solution.status() == Status.OPTIMAL;
    return new Attempt(solution.value(), solution.lowerBound(), proved, Timing.median(times));
  }

  private Map<LimitPeer, Attempt> peers(Problem problem) {
    Map<LimitPeer, Attempt> attempts = new EnumMap<>(LimitPeer.class);
    double limit = options.peerSeconds;
    for (LimitPeer peer : limit > 0 ? List.of(LimitPeer.values()) : List.<LimitPeer>of()) {
      long wallStart = System.nanoTime();
      double start = Timing.processorSeconds();
      Optional<LimitPeer.Answer> answer = peer.solve(problem, limitedTo(limit));
      double seconds = Timing.processorSeconds() - start;
      if (answer.isPresent()) {
        double value = answer.get().value();
        boolean proved = answer.get().proved();
        double bound = proved ? value : Double.NEGATIVE_INFINITY;
        attempts.put(peer, new Attempt(value, bound, proved, seconds));
        if (proved) {
          limit = Math.min(limit, BEATEN * (System.nanoTime() - wallStart) / 1e9);
        }
      }
    }
    return attempts;
  }

  /** Lets the JIT compile the searches, and loads the peers, on synthetic problems. */
  private void warmUp() {
    double begin = Timing.processorSeconds();
    for (int k = 0; Timing.processorSeconds() - begin < WARM_UP; k++) {
      int n = 15 + k % 11;
      SymmetricMatrix matrix = Generators.uniform(n, RandomStreams.open(-1, k)).plusIdentity(k % 5);
      Constraints.Builder limits = Constraints.builder(n);
      switch (k % 3) {
        case 0 -> limits.maxWeight(0.15).group("first", List.of(0, 1, 2, 3), 0.2, 0.3);
        case 1 -> limits.maxHoldings(4);
        default -> limits.buyIn(0.15).maxWeight(0.4);
      }
      auto.solve(Problem.of(matrix, limits.build()), limitedTo(0.2));
    }
    peers(Problem.of(Generators.nowak(6, 0.5, 0), Constraints.builder(6).maxWeight(0.3).build()));
  }

  private SolveOptions limitedTo(double seconds) {
    return bench.options().withTimeLimit(Duration.ofNanos((long) (1e9 * seconds)));
  }
}

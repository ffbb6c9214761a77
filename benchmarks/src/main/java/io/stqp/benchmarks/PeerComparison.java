package io.stqp.benchmarks;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/** {@code auto} beside the global peers, on the nonconvex ones of some instances. */
final class PeerComparison {
  /** A peer's shorter times are mostly set-up, which would flatter us. */
  static final double SHORTEST = 0.1;

  /**
   * Spatial branching is shown only as the paper's method, so it gets the small ones and less time.
   */
  private static final int LARGEST_SPATIAL = 50;

  private static final int SPATIAL_SHARE = 12;

  private final Bench bench;
  private final Map<String, DoubleSummaryStatistics> logRatios = new LinkedHashMap<>();
  private final List<String[]> timeOuts = new ArrayList<>();

  PeerComparison(Bench bench) {
    this.bench = bench;
  }

  void run(String title, List<Instance> instances) {
    Table.start(title, "Instance", "`auto`", "MILP, HiGHS", "MILP, SCIP", "Spatial, SCIP", "Ratio");
    logRatios.put("all", new DoubleSummaryStatistics());
    instances.stream()
        .filter(i -> !i.family().equals("dimacs") && isNonconvex(i))
        .forEach(this::compare);
    Table.start(title + ": geometric means", "Family", "Instances", "Ratio");
    logRatios.forEach(
        (family, logs) ->
            Table.row(
                family, Long.toString(logs.getCount()), Table.number(Math.exp(logs.getAverage()))));
    Table.start(title + ": neither MILP peer finished", "Instance", "`auto`", "Spatial, SCIP");
    timeOuts.forEach(Table::row);
  }

  private void compare(Instance instance) {
    Timing ours = bench.auto(instance.matrix());
    List<Timing> peers = bench.milp(instance.name(), instance.matrix(), ours);
    double faster = Math.min(peers.get(0).proofSeconds(), peers.get(1).proofSeconds());
    if (Double.isInfinite(faster)) {
      timeOuts.add(new String[] {instance.name(), cell(ours), spatial(instance, ours)});
      return;
    }
    double ratio = faster / ours.proofSeconds();
    if (faster >= SHORTEST) {
      for (String key : List.of("all", instance.family())) {
        logRatios.computeIfAbsent(key, k -> new DoubleSummaryStatistics()).accept(Math.log(ratio));
      }
    }
    Table.row(
        instance.name(),
        cell(ours),
        cell(peers.get(0)),
        cell(peers.get(1)),
        spatial(instance, ours),
        faster >= SHORTEST ? Table.number(ratio) : "not counted");
  }

  private String spatial(Instance instance, Timing ours) {
    if (instance.matrix().dimension() > LARGEST_SPATIAL) {
      return "not run";
    }
    Duration limit = bench.limit().dividedBy(SPATIAL_SHARE);
    Timing peer =
        Timing.once(
            Bench.solver("spatial-scip"), instance.matrix(), bench.options().withTimeLimit(limit));
    ours.check(instance.name(), peer.solution().value(), peer.proved(), Bench.PEER_TOLERANCE);
    return cell(peer);
  }

  static String cell(Timing timing) {
    return Table.outcome(timing.proved(), timing.seconds());
  }

  /** Tests the curvature along the edges from the first vertex, which span the simplex. */
  private static boolean isNonconvex(Instance instance) {
    SymmetricMatrix q = instance.matrix();
    SymmetricMatrix curvature =
        SymmetricMatrix.generate(
                q.dimension() - 1,
                (i, j) -> q.get(i + 1, j + 1) - q.get(i + 1, 0) - q.get(0, j + 1) + q.get(0, 0))
            .plusIdentity(1e-9 * Problem.of(q).spread());
    try {
      new CholeskyDecomposition(MatrixUtils.createRealMatrix(curvature.toArray()), 0, 0);
      return false;
    } catch (NonPositiveDefiniteMatrixException indefinite) {
      return true;
    }
  }
}

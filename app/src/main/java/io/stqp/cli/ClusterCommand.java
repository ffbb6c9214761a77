package io.stqp.cli;

import io.stqp.application.Cluster;
import io.stqp.application.Clustering;
import io.stqp.engine.Engine;
import io.stqp.format.LabelledMatrix;
import io.stqp.format.MatrixFiles;
import io.stqp.output.internal.Json;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Find dominant-set clusters in a matrix of similarities or a graph.")
final class ClusterCommand extends Subcommand {
  @Parameters(
      paramLabel = "MATRIX",
      description = "Similarities, larger for more alike, or a graph. The diagonal is ignored.")
  private Path file = Path.of("");

  @Option(names = "--max-clusters", paramLabel = "K", description = "Stop after this many.")
  private int maxClusters = Integer.MAX_VALUE;

  @Option(
      names = "--min-cohesion",
      paramLabel = "C",
      description = "Leave the rest unassigned once cohesion falls to this; 0 by default.")
  private double minCohesion;

  @Option(
      names = "--regularization",
      paramLabel = "R",
      description = "Maximise x'(A - RI)x, which gives larger clusters; 0 by default.")
  private double regularization;

  @Mixin private SolverFlags solverFlags = new SolverFlags();
  @Mixin private ReadFlags readFlags = new ReadFlags();

  @Override
  public Integer call() {
    SolveOptions options = solverFlags.options(this, true);
    LabelledMatrix input = MatrixFiles.readSimilarities(file, readFlags.options(), this::warn);
    Clustering.Builder settings =
        Clustering.of(input.matrix())
            .maxClusters(maxClusters)
            .minCohesion(minCohesion)
            .regularization(regularization);
    Clustering result;
    try (Engine engine = openEngine(solverFlags.engine())) {
      result = settings.find(engine.solver(solverFlags.solver()), options);
    }
    List<String> labels = input.labels();
    if (json()) {
      printJson(
          json -> {
            Json.field(json, "status", result.status());
            Json.field(json, "stopReason", result.stopReason());
            Json.field(
                json,
                "clusters",
                result.clusters().stream().map(c -> describe(c, labels)).toList());
            Json.field(json, "unassigned", fromOne(result.unassigned()));
          });
    } else {
      printText(result, labels);
    }
    return ExitStatus.of(result.status(), result.stopReason());
  }

  private static Json.Body describe(Cluster cluster, List<String> labels) {
    return json -> {
      Json.field(json, "status", cluster.status());
      Json.field(json, "size", cluster.members().size());
      Json.field(json, "cohesion", cluster.cohesion());
      Json.field(json, "weak", cluster.weak());
      Json.field(json, "members", fromOne(cluster.members()));
      Json.field(json, "labels", names(cluster.members(), labels));
      Json.field(json, "weights", cluster.weights());
    };
  }

  private void printText(Clustering result, List<String> labels) {
    int number = 0;
    for (Cluster cluster : result.clusters()) {
      out()
          .println(
              "cluster "
                  + ++number
                  + ": "
                  + cluster.members().size()
                  + " members, cohesion "
                  + NumberText.significant(cluster.cohesion(), 4)
                  + (cluster.weak() ? ", weak (likely noise)" : "")
                  + (cluster.status() == Status.OPTIMAL ? "" : ", not proved the best"));
      out().println("  " + Terminal.printable(members(cluster, labels)));
    }
    if (!result.unassigned().isEmpty()) {
      String rest = String.join(", ", names(result.unassigned(), labels));
      out().println("unassigned: " + Terminal.printable(rest));
    }
    if (result.clusters().stream().anyMatch(Cluster::weak)) {
      out()
          .println(
              "Weak clusters stand out less than half as much as the best; --min-cohesion leaves them unassigned.");
    }
  }

  /** Lists the members with their weights, the most central first. */
  private static String members(Cluster cluster, List<String> labels) {
    List<Integer> order =
        IntStream.range(0, cluster.members().size())
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -Math.rint(1e9 * cluster.weights().get(k))))
            .toList();
    List<String> members = new ArrayList<>();
    for (int k : order) {
      String weight = NumberText.fixed(cluster.weights().get(k), 3);
      members.add(labels.get(cluster.members().get(k)) + " (" + weight + ")");
    }
    return String.join(", ", members);
  }

  private static List<String> names(List<Integer> items, List<String> labels) {
    return items.stream().map(labels::get).toList();
  }

  private static List<Integer> fromOne(List<Integer> items) {
    return items.stream().map(item -> item + 1).toList();
  }
}

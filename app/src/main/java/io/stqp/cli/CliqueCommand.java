package io.stqp.cli;

import io.stqp.application.Clique;
import io.stqp.engine.Engine;
import io.stqp.format.LabelledMatrix;
import io.stqp.format.MatrixFiles;
import io.stqp.output.internal.Json;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Status;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Find a largest clique of a graph.")
final class CliqueCommand extends Subcommand {
  @Parameters(
      paramLabel = "GRAPH",
      description = "An edge list, a DIMACS file or an adjacency matrix.")
  private Path file = Path.of("");

  @Mixin private SolverFlags solverFlags = new SolverFlags();
  @Mixin private ReadFlags readFlags = new ReadFlags();

  @Override
  public Integer call() {
    SolveOptions options =
        solverFlags
            .options(this)
            .withListener(
                state -> terminal().progress(() -> progress(state.value(), state.nodes())));
    LabelledMatrix graph = MatrixFiles.readGraph(file, readFlags.options(), this::warn);
    Clique clique;
    try (Engine engine = openEngine(solverFlags.engine())) {
      clique = Clique.largest(graph.matrix(), engine.solver(solverFlags.solver()), options);
    }
    List<String> labels = clique.vertices().stream().map(graph.labels()::get).toList();
    if (json()) {
      printJson(
          json -> {
            Json.field(json, "status", clique.status());
            Json.field(json, "stopReason", clique.stopReason());
            Json.field(json, "size", clique.size());
            Json.field(json, "upperBound", clique.upperBound());
            Json.field(json, "vertices", clique.vertices().stream().map(v -> v + 1).toList());
            Json.field(json, "labels", labels);
          });
    } else {
      out().println(headline(clique));
      out().println(Terminal.printable(String.join(", ", labels)));
    }
    return ExitStatus.of(clique.status(), clique.stopReason());
  }

  private static String progress(double value, long nodes) {
    return "clique of " + Math.round(1 / (2 * value)) + "  nodes " + nodes;
  }

  private static String headline(Clique clique) {
    String size = clique.size() + (clique.size() == 1 ? " vertex" : " vertices");
    return clique.status() == Status.OPTIMAL
        ? "A largest clique has " + size + " (proved):"
        : "The best clique found has "
            + size
            + "; none has more than "
            + clique.upperBound()
            + " (not proved, "
            + Json.word(clique.stopReason())
            + "):";
  }
}

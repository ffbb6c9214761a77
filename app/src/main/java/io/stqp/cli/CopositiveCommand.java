package io.stqp.cli;

import io.stqp.application.Copositivity;
import io.stqp.application.Copositivity.Verdict;
import io.stqp.engine.Engine;
import io.stqp.format.LabelledMatrix;
import io.stqp.format.MatrixFiles;
import io.stqp.output.internal.Json;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Decide whether x'Qx >= 0 for all x >= 0.")
final class CopositiveCommand extends Subcommand {
  @Parameters(paramLabel = "MATRIX", description = "A file in any matrix format.")
  private Path file = Path.of("");

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "The minimum that counts as 0, as a share of x'|Q|x; 1e-9 by default.")
  private double tolerance = Copositivity.DEFAULT_TOLERANCE;

  @Mixin private SolverFlags solverFlags = new SolverFlags();
  @Mixin private ReadFlags readFlags = new ReadFlags();

  @Override
  public Integer call() {
    SolveOptions options = solverFlags.options(this);
    LabelledMatrix input = MatrixFiles.read(file, readFlags.options(), this::warn);
    Copositivity result;
    try (Engine engine = openEngine(solverFlags.engine())) {
      Solver solver = engine.solver(solverFlags.solver());
      result = Copositivity.test(input.matrix(), tolerance, solver, options);
    }
    if (json()) {
      printJson(
          json -> {
            Json.field(json, "verdict", result.verdict());
            Json.field(json, "tolerance", result.tolerance());
            Json.solution(json, result.solution(), input.labels(), false);
          });
    } else {
      printText(result, input.labels());
    }
    // The verdict is the proof that was asked for, even if the minimum itself is still open.
    return result.verdict() == Verdict.UNDECIDED
        ? ExitStatus.of(result.solution())
        : ExitStatus.DONE;
  }

  private void printText(Copositivity result, List<String> labels) {
    Solution solution = result.solution();
    String value = NumberText.significant(solution.value(), 9);
    String bound = NumberText.significant(solution.lowerBound(), 9);
    String reason =
        switch (result.verdict()) {
          case STRICTLY_COPOSITIVE ->
              "x'Qx >= " + bound + " on the simplex; the least point found:";
          case BOUNDARY ->
              "the minimum of x'Qx on the simplex is 0 within "
                  + NumberText.significant(result.tolerance(), 2)
                  + ", at:";
          case NOT_COPOSITIVE -> "x'Qx = " + value + " at this witness:";
          case UNDECIDED -> "the minimum lies between " + bound + " and " + value + ", found at:";
        };
    out().println(Json.word(result.verdict()) + ": " + reason);
    out().println();
    WeightsText.print(out(), labels, List.of("x"), List.of(solution.x()), "--json prints all");
  }
}

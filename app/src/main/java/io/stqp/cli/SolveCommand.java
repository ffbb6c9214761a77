package io.stqp.cli;

import io.stqp.engine.Engine;
import io.stqp.engine.LimitSet;
import io.stqp.engine.LinearTerm;
import io.stqp.format.LabelledProblem;
import io.stqp.format.MatrixFiles;
import io.stqp.format.ReadOptions;
import io.stqp.output.internal.Json;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.solver.NoAdmissiblePointException;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.Status;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Minimise x'Qx over the simplex, for one matrix file after another.")
final class SolveCommand extends Subcommand {
  @Parameters(
      paramLabel = "MATRIX",
      arity = "1..*",
      description = "A file in any matrix format. The limits of an LP or MPS file hold.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--maximize", description = "Maximise instead.")
  private boolean maximize;

  @Option(
      names = "--linear-term",
      paramLabel = "C",
      description = "Add c'x. C is a file, or numbers such as 0.1,0,-0.3.")
  private @Nullable String linearTerm;

  @Mixin private LimitFlags limitFlags = new LimitFlags();
  @Mixin private SolverFlags solverFlags = new SolverFlags();
  @Mixin private ReadFlags readFlags = new ReadFlags();

  /** A bad file does not cost the user the answers for the others. */
  @Override
  public Integer call() {
    SolveOptions options = solverFlags.options(this, maximize);
    ReadOptions readOptions = readFlags.options();
    List<LimitSet> limits = limitFlags.read(this::warn);
    int status = ExitStatus.DONE;
    try (Engine engine = openEngine(solverFlags.engine())) {
      Solver solver = engine.solver(solverFlags.solver());
      for (int k = 0; k < files.size() && !terminal().wasInterrupted(); k++) {
        Path file = files.get(k);
        int outcome;
        try {
          outcome = solve(file, read(file, limits, readOptions), solver, options);
        } catch (NoAdmissiblePointException e) {
          terminal().error(file + ": " + e.getMessage());
          outcome = ExitStatus.LIMIT;
        } catch (InvalidInputException e) {
          String cause = String.valueOf(e.getMessage());
          terminal().error(cause.contains(file.toString()) ? cause : file + ": " + cause);
          outcome = ExitStatus.BAD_INPUT;
        }
        status = status == ExitStatus.DONE || outcome == ExitStatus.BAD_INPUT ? outcome : status;
      }
    }
    return status;
  }

  private int solve(Path file, LabelledProblem input, Solver solver, SolveOptions options) {
    List<String> labels = input.labels();
    long start = System.nanoTime();
    Solution solution = solver.solve(input.problem(), options);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (json()) {
      printJson(
          json -> {
            Json.field(json, "file", file.toString());
            Json.solution(json, solution, labels, maximize);
            Json.field(json, "seconds", seconds);
          });
    } else {
      printText(file, solution, labels, seconds);
    }
    return ExitStatus.of(solution);
  }

  /** When maximising, only the negated matrix outlives this call. */
  private LabelledProblem read(Path file, List<LimitSet> limits, ReadOptions options) {
    LabelledProblem input = MatrixFiles.readProblem(file, options, this::warn);
    for (LimitSet more : limits) {
      input = more.addTo(input, options, this::warn);
    }
    if (linearTerm != null) {
      input = new LinearTerm(LinearTermFlag.parse(linearTerm)).addTo(input, options, this::warn);
    }
    if (!maximize) {
      return input;
    }
    Problem stated = input.problem();
    Problem negated = Problem.of(stated.matrix().times(-1), stated.constraints());
    return new LabelledProblem(negated, input.labels(), input.labelled());
  }

  private void printText(Path file, Solution solution, List<String> labels, double seconds) {
    PrintWriter out = out();
    double sign = maximize ? -1 : 1;
    String status = Json.word(solution.status());
    if (solution.status() != Status.OPTIMAL) {
      String gap = SolverFlags.gap(solution.value(), solution.lowerBound());
      status += ", not proved (gap " + gap + ", " + Json.word(solution.stopReason()) + ")";
    }
    out.println(Terminal.printable(file.toString()) + ": " + status);
    out.println("value        " + NumberText.significant(sign * solution.value(), 12));
    out.println(
        (maximize ? "upper bound  " : "lower bound  ")
            + NumberText.significant(sign * solution.lowerBound(), 12));
    out.println("seconds      " + NumberText.fixed(seconds, 3));
    out.println();
    WeightsText.print(out, labels, List.of("weight"), List.of(solution.x()), "--json prints all");
    if (files.size() > 1) {
      out.println();
    }
    out.flush();
  }
}

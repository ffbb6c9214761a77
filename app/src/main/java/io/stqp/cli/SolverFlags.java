package io.stqp.cli;

import io.stqp.engine.Engine;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.PluginSpec;
import io.stqp.solver.Progress;
import io.stqp.solver.SolveOptions;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that solve a matrix. */
final class SolverFlags {
  @Option(names = "--solver", paramLabel = "NAME", description = "The solver; auto by default.")
  private String solver = "auto";

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A parameter of the solver, as 'stqp plugins' lists them.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "The relative gap that counts as proof; 1e-6 by default.")
  private double gap = SolveOptions.DEFAULT_GAP;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop each solve after this time, with its best point and bound.")
  private @Nullable Double timeLimit;

  @Option(names = "--threads", paramLabel = "N", description = "All processors by default.")
  private int threads = Runtime.getRuntime().availableProcessors();

  /** Returns the settings of an engine with the threads that were asked for. */
  Engine.Builder engine() {
    return Engine.builder().threads(threads);
  }

  PluginSpec solver() {
    PluginSpec spec = PluginSpec.of(solver);
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      spec = spec.with(parameter.getKey(), parameter.getValue());
    }
    return spec;
  }

  /** Returns options that stop on Ctrl-C and show progress. */
  SolveOptions options(Subcommand command) {
    return options(command, false);
  }

  /** With {@code maximum}, the progress line undoes the negation of the matrix. */
  SolveOptions options(Subcommand command, boolean maximum) {
    SolveOptions options =
        SolveOptions.defaults()
            .withGap(gap)
            .withCancellation(command::interrupted)
            .withListener(
                state ->
                    command
                        .terminal()
                        .progress(() -> line(state, maximum) + "  nodes " + state.nodes()));
    if (timeLimit == null) {
      return options;
    }
    if (!(timeLimit >= 0)) {
      throw new InvalidInputException("--time-limit must be at least 0, but is " + timeLimit);
    }
    return options.withTimeLimit(Duration.ofNanos((long) (timeLimit * 1e9)));
  }

  /** Describes a running solve by its incumbent, its bound and the gap between them. */
  static String line(Progress state, boolean maximum) {
    double sign = maximum ? -1 : 1;
    return "incumbent "
        + NumberText.significant(sign * state.value(), 6)
        + "  bound "
        + NumberText.significant(sign * state.lowerBound(), 6)
        + "  gap "
        + gap(state.value(), state.lowerBound());
  }

  /** Returns the gap in percent of the value; at a value of 0, as a difference. */
  static String gap(double value, double lowerBound) {
    double gap = Math.max(0, value - lowerBound);
    return value == 0
        ? NumberText.significant(gap, 3)
        : NumberText.significant(100 * gap / Math.abs(value), 3) + " %";
  }
}

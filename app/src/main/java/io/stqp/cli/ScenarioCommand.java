package io.stqp.cli;

import io.stqp.engine.Engine;
import io.stqp.engine.PluginKind;
import io.stqp.engine.Results;
import io.stqp.engine.RunOptions;
import io.stqp.engine.RunProgress;
import io.stqp.output.internal.ResultsJson;
import io.stqp.output.internal.RunFolder;
import io.stqp.output.internal.folder.OutputFolder;
import io.stqp.plugin.Parameter;
import io.stqp.report.Report;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the commands that run a scenario share: the folder, the progress line and resuming. */
abstract class ScenarioCommand extends Subcommand {
  private static final int LONGEST_FOLDER_NAME = 60;

  @Option(names = "--out", paramLabel = "DIR", description = "results/NAME by default.")
  private @Nullable Path chosenFolder;

  @Option(names = "--threads", paramLabel = "N", description = "All processors by default.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--seed", paramLabel = "SEED", description = "Replace the scenario's seed.")
  private @Nullable Long seed;

  @Option(names = "--resume", description = "Skip the work that a stopped run had finished.")
  private boolean resume;

  @Option(names = "--full", description = "Print every row and column of a long table.")
  private boolean full;

  private final long started = System.currentTimeMillis();

  /** Prints the results for people. */
  abstract void print(ResultsText text);

  /** Says where the files are, as the last thing. */
  void printFiles(Results results, Path folder) {
    out().println((results.partial() ? "Partial results" : "Results") + " are in " + folder);
  }

  /** Returns the scenario under the seed that was asked for. */
  final Scenario seeded(Scenario scenario) {
    return seed != null && scenario.faults().isEmpty()
        ? scenario.toBuilder().seed(seed).build()
        : scenario;
  }

  final Path folder(Scenario scenario) {
    return chosenFolder == null ? defaultFolder(scenario.name()) : chosenFolder;
  }

  /**
   * Runs a scenario, prints its results and writes them, and returns the exit status.
   *
   * @param sources the files that the scenario was made of, which must not be replaced
   * @param more the texts of further files to write, by name
   */
  final int execute(Scenario scenario, List<Path> sources, Map<String, String> more) {
    Path folder = folder(scenario);
    OutputFolder.requireWritable(folder);
    Path checkpoint = folder.resolve(OutputFolder.CHECKPOINT);
    if (resume && !Files.exists(checkpoint)) {
      warn(folder + " holds no unfinished run; starting afresh");
    }
    Results results = run(scenario, folder, sources, more.keySet());
    ReportDrawing report = new ReportDrawing(results, threads);
    if (json()) {
      printDocument(new ResultsJson(results));
    } else {
      print(new ResultsText(results, full, out()));
    }
    results.warnings().forEach(this::warn);
    List<String> outdated =
        RunFolder.write(
            results,
            folder,
            facts(scenario),
            () -> {
              Map<String, String> files = new LinkedHashMap<>(report.files());
              files.putAll(more);
              return files;
            });
    outdated.forEach(
        name ->
            warn(
                folder.resolve(name)
                    + " is no part of these results; it stays because it was edited or is an input"));
    report.rethrowFailure();
    finish(results, folder, checkpoint);
    return results.partial() || results.summary().limited() > 0
        ? ExitStatus.LIMIT
        : ExitStatus.DONE;
  }

  private Results run(Scenario scenario, Path folder, List<Path> sources, Set<String> more) {
    RunOptions options =
        RunOptions.defaults()
            .withCancellation(this::interrupted)
            .withListener(progress -> terminal().progress(() -> line(progress)))
            .withCheckpoint(folder.resolve(OutputFolder.CHECKPOINT), resume);
    try (Engine engine = openEngine(Engine.builder().threads(threads))) {
      return engine.run(
          scenario,
          options.withInputCheck(
              inputs ->
                  requireRoom(
                      OutputFolder.open(
                          folder, Stream.concat(sources.stream(), inputs.stream()).toList()),
                      more,
                      scenario,
                      engine)));
    }
  }

  /** Refuses, before anything is solved, a folder in which a file of the run would do harm. */
  private static void requireRoom(
      OutputFolder folder, Set<String> more, Scenario scenario, Engine engine) {
    more.forEach(folder::requireReplaceable);
    RunFolder.possibleNames(scenario, fittedMatrices(scenario.model(), engine))
        .forEach(folder::requireReplaceable);
    Report.possibleNames().forEach(folder::requireReplaceable);
    folder.requireReplaceable(OutputFolder.CHECKPOINT);
  }

  private static List<String> fittedMatrices(PluginSpec model, Engine engine) {
    return engine.plugins().stream()
        .filter(plugin -> plugin.kind() == PluginKind.MODEL && plugin.name().equals(model.type()))
        .flatMap(plugin -> plugin.plugin().parameters().stream())
        .filter(parameter -> parameter.kind() == Parameter.Kind.MATRIX)
        .map(parameter -> parameter.name())
        .filter(name -> !model.values().containsKey(name))
        .toList();
  }

  private void finish(Results results, Path folder, Path checkpoint) {
    if (results.partial()) {
      warn("run the same command with --resume to finish");
    } else {
      try {
        Files.deleteIfExists(checkpoint);
      } catch (IOException e) {
        warn("cannot remove " + checkpoint + ", which is no longer needed");
      }
    }
    if (!json()) {
      out().println();
      printFiles(results, folder);
    }
  }

  private Map<String, Object> facts(Scenario scenario) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("started", Instant.ofEpochMilli(started).toString());
    facts.put("seconds", (System.currentTimeMillis() - started) / 1e3);
    facts.put("threads", threads);
    facts.put("seed", scenario.seed());
    facts.put("resumed", resume);
    return facts;
  }

  /** A name is any text, so it is reduced to one harmless path element. */
  private static Path defaultFolder(String name) {
    String safe = name.replaceAll("[^\\p{L}\\p{N}._ -]+|^\\.+", "_");
    return Path.of("results", safe.substring(0, Math.min(LONGEST_FOLDER_NAME, safe.length())));
  }

  private static String line(RunProgress progress) {
    int filled = (int) (20 * progress.finished() / Math.max(1, progress.total()));
    String count = progress.finished() + "/" + progress.total();
    return progress.solve().isPresent()
        ? count + "  " + SolverFlags.line(progress.solve().get(), false)
        : "[" + "#".repeat(filled) + ".".repeat(20 - filled) + "] " + count;
  }
}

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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Run a scenario, print the comparison and write the results.")
final class RunCommand extends Subcommand {
  private static final int LONGEST_FOLDER_NAME = 60;

  @Parameters(paramLabel = "SCENARIO", description = "A YAML file.")
  private Path file = Path.of("");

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

  @Override
  public Integer call() {
    long started = System.currentTimeMillis();
    Scenario scenario = Scenario.readDraft(file);
    if (seed != null && scenario.faults().isEmpty()) {
      scenario = scenario.toBuilder().seed(seed).build();
    }
    Path folder = chosenFolder == null ? defaultFolder(scenario.name()) : chosenFolder;
    OutputFolder.requireWritable(folder);
    Path checkpoint = folder.resolve(OutputFolder.CHECKPOINT);
    if (resume && !Files.exists(checkpoint)) {
      warn(folder + " holds no unfinished run; starting afresh");
    }
    Results results = run(scenario, folder, checkpoint);
    ReportDrawing report = new ReportDrawing(results, threads);
    if (json()) {
      printDocument(new ResultsJson(results));
    } else {
      new ResultsText(results, full, out()).print();
    }
    results.warnings().forEach(this::warn);
    RunFolder.write(results, folder, facts(scenario, started), report::files);
    report.rethrowFailure();
    finish(results, folder, checkpoint);
    return results.partial() || results.summary().limited() > 0
        ? ExitStatus.LIMIT
        : ExitStatus.DONE;
  }

  private Results run(Scenario scenario, Path folder, Path checkpoint) {
    RunOptions options =
        RunOptions.defaults()
            .withCancellation(this::interrupted)
            .withListener(progress -> terminal().progress(() -> line(progress)))
            .withCheckpoint(checkpoint, resume);
    try (Engine engine = openEngine(Engine.builder().threads(threads))) {
      return engine.run(
          scenario,
          options.withInputCheck(inputs -> requireRoom(folder, inputs, scenario, engine)));
    }
  }

  /** Refuses, before anything is solved, a folder in which a file of the run would do harm. */
  private void requireRoom(Path path, List<Path> inputs, Scenario scenario, Engine engine) {
    OutputFolder folder =
        OutputFolder.open(path, Stream.concat(Stream.of(file), inputs.stream()).toList());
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
      out().println((results.partial() ? "Partial results" : "Results") + " are in " + folder);
    }
  }

  private Map<String, Object> facts(Scenario scenario, long started) {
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

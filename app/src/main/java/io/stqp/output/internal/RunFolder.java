package io.stqp.output.internal;

import io.stqp.engine.Results;
import io.stqp.output.internal.folder.Content;
import io.stqp.output.internal.folder.OutputFolder;
import io.stqp.output.internal.folder.StagedFiles;
import io.stqp.scenario.Scenario;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The files of a run. */
public final class RunFolder {
  private static final String RESULTS = "results.json";
  private static final String RUN_RECORD = "run.json";

  /** A run's tables and pages. An export may share the folder, and its index stays. */
  private static final String OUTDATED_BY_A_RUN = "(?!index\\.csv)(figures/)?[\\w-]+\\.(csv|html)";

  private RunFolder() {}

  /** Returns the stored results that a path means: those in a folder, or the file itself. */
  public static Path resultsFile(Path path) {
    return Files.isDirectory(path) ? path.resolve(RESULTS) : path;
  }

  /**
   * Returns the name of every file that {@link #write} may write for a scenario by itself.
   *
   * @param fittedMatrices the model's matrix parameters that the scenario leaves to the data
   */
  public static List<String> possibleNames(Scenario scenario, List<String> fittedMatrices) {
    List<String> names = new ArrayList<>(List.of(RESULTS, RUN_RECORD));
    names.addAll(ResultTables.possibleNames(scenario, fittedMatrices));
    return names;
  }

  /**
   * Writes the files of a run, and then removes those of earlier runs that it does not replace.
   *
   * @param facts texts and numbers to add to {@code run.json}
   * @param more the texts of further files, by their path within the folder; asked for last
   * @return the names of the outdated files that had to stay
   */
  public static List<String> write(
      Results results, Path path, Map<String, ?> facts, Supplier<Map<String, String>> more) {
    OutputFolder folder = OutputFolder.open(path, results.checksums().keySet());
    Set<String> earlier = folder.knownNames();
    Map<String, Content> files = new LinkedHashMap<>(ResultTables.of(results));
    files.put(RESULTS, out -> Json.document(out, new ResultsJson(results)));
    List<String> outputs = new ArrayList<>(files.keySet());
    try (StagedFiles staged = folder.stage()) {
      files.forEach(staged::add);
      more.get()
          .forEach(
              (name, text) -> {
                staged.add(name, out -> out.write(text));
                outputs.add(name);
              });
      staged.add(RUN_RECORD, out -> Json.document(out, runRecord(results, facts, outputs)));
      staged.commit();
    }
    List<String> outdated =
        earlier.stream()
            .filter(name -> !outputs.contains(name) && name.matches(OUTDATED_BY_A_RUN))
            .toList();
    outdated.forEach(folder::removeIfAllowed);
    return outdated.stream().filter(name -> Files.exists(path.resolve(name))).toList();
  }

  private static Json.Body runRecord(Results results, Map<String, ?> facts, List<String> outputs) {
    return json -> {
      Json.field(json, "version", ResultsJson.VERSION);
      Json.field(json, "stqp", RunFolder.class.getPackage().getImplementationVersion());
      Json.field(json, "java", System.getProperty("java.version"));
      Json.field(json, "partial", results.partial());
      Json.fields(json, facts);
      json.writeArrayFieldStart("inputs");
      for (Map.Entry<Path, String> input : results.checksums().entrySet()) {
        json.writeStartObject();
        Json.field(json, "file", input.getKey().toAbsolutePath().normalize().toString());
        Json.field(json, "sha256", input.getValue());
        json.writeEndObject();
      }
      json.writeEndArray();
      Json.field(json, "outputs", outputs);
    };
  }
}

package io.stqp.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.stqp.engine.Results;
import io.stqp.output.internal.Json;
import io.stqp.output.internal.OutputFolder;
import io.stqp.output.internal.OutputFolder.Content;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes results as the command line does. */
public final class ResultFiles {
  private static final String RUN_RECORD = "run.json";
  private static final String OUTPUTS = "outputs";

  private ResultFiles() {}

  /** Returns the text of {@code results.json}. */
  public static String json(Results results) {
    StringWriter text = new StringWriter();
    try {
      Json.document(text, new ResultsJson(results));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Writes {@code results.json}, the CSV tables and {@code run.json} to a folder. */
  public static void write(Results results, Path folder) {
    write(results, folder, Map.of(), Map.of());
  }

  /**
   * Writes the files of a run. If that fails, those of the earlier run stay as they were. If it
   * succeeds, what the earlier run wrote and this one does not is removed.
   *
   * @param facts texts and numbers to add to {@code run.json}, such as times
   * @param more the texts of further files, by their path within the folder
   * @throws UncheckedIOException with a message for the user
   */
  public static void write(
      Results results, Path folder, Map<String, ?> facts, Map<String, String> more) {
    Map<String, Content> files = new LinkedHashMap<>(ResultTables.of(results));
    more.forEach((name, text) -> files.put(name, out -> out.write(text)));
    files.put("results.json", out -> Json.document(out, new ResultsJson(results)));
    List<String> outputs = List.copyOf(files.keySet());
    files.put(RUN_RECORD, out -> Json.document(out, runRecord(results, facts, outputs)));
    List<String> stale = earlierOutputs(folder.resolve(RUN_RECORD));
    stale.removeAll(files.keySet());
    OutputFolder.replace(folder, files);
    for (String name : stale) {
      remove(folder, name);
    }
  }

  private static Json.Body runRecord(Results results, Map<String, ?> facts, List<String> outputs) {
    return json -> {
      Json.field(json, "version", ResultsJson.VERSION);
      Json.field(json, "stqp", ResultFiles.class.getPackage().getImplementationVersion());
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
      Json.field(json, OUTPUTS, outputs);
    };
  }

  /** Only files that an earlier run lists as its own are ever removed. */
  private static List<String> earlierOutputs(Path runRecord) {
    List<String> names = new ArrayList<>();
    if (!Files.isRegularFile(runRecord)) {
      return names;
    }
    try (JsonParser json = new JsonFactory().createParser(runRecord.toFile())) {
      boolean ours = false;
      while (json.nextToken() != null) {
        ours |= "stqp".equals(json.currentName());
        if (ours && json.hasToken(JsonToken.START_ARRAY) && OUTPUTS.equals(json.currentName())) {
          while (json.nextToken() == JsonToken.VALUE_STRING) {
            names.add(json.getText());
          }
        }
      }
    } catch (IOException damaged) {
      names.clear();
    }
    return names;
  }

  private static void remove(Path folder, String name) {
    if (!name.matches("(figures/)?[\\w-]+\\.(csv|html)")) {
      return;
    }
    try {
      Files.deleteIfExists(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot remove the outdated " + folder.resolve(name), e);
    }
  }
}

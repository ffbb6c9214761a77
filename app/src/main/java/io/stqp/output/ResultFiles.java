package io.stqp.output;

import io.stqp.engine.Results;
import io.stqp.output.internal.Json;
import io.stqp.output.internal.ResultsJson;
import io.stqp.output.internal.ResultsReader;
import io.stqp.output.internal.RunFolder;
import io.stqp.problem.InvalidInputException;
import io.stqp.solver.Solution;
import io.stqp.study.Decision;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes results as the command line does, to a folder or to JSON in memory, and reads them. */
public final class ResultFiles {
  private ResultFiles() {}

  /** Returns the text of {@code results.json}. */
  public static String json(Results results) {
    return text(new ResultsJson(results));
  }

  /** Returns a solution with the fields of {@code stqp solve --json}, its weights named 1 to n. */
  public static String json(Solution solution) {
    return json(solution, numbered(solution));
  }

  /** Returns a solution with the fields of {@code stqp solve --json}, given its weights' names. */
  public static String json(Solution solution, List<String> labels) {
    requireOnePerWeight(solution, labels);
    return text(json -> Json.solution(json, solution, labels, false));
  }

  /** Returns a decision as {@code results.json} holds it, with its weights named 1 to n. */
  public static String json(Decision decision) {
    return json(decision, numbered(decision.solution()));
  }

  /** Returns a decision as {@code results.json} holds it, given its weights' names. */
  public static String json(Decision decision, List<String> labels) {
    requireOnePerWeight(decision.solution(), labels);
    return text(ResultsJson.decision(decision, labels));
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
   * @throws InvalidInputException if that would replace an input of the run or a file that stqp did
   *     not write, or follow a link
   * @throws UncheckedIOException with a message for the user
   */
  public static void write(
      Results results, Path folder, Map<String, ?> facts, Map<String, String> more) {
    RunFolder.write(results, folder, facts, () -> more);
  }

  /**
   * Reads the results that this or an earlier release stored. Writing what this release stored
   * again gives the same bytes.
   *
   * <p>{@link Results#checksums} is empty, and a fitted matrix of more than 100 rows is an empty
   * {@link java.util.Optional}. Release 0.1.0 stored less still. A backtest's periods then have no
   * weights or solution, and NaN as their volatility and turnover. Replications after the first
   * have no comparison, though {@link Results#spread} works. The seed of a single replication is
   * {@link Long#MIN_VALUE}.
   *
   * @param path the folder of a run, or its {@code results.json} under any name
   * @throws InvalidInputException if the file is missing, damaged or of a later version
   */
  public static Results read(Path path) {
    Path file = RunFolder.resultsFile(path);
    try (InputStream in = Files.newInputStream(file)) {
      return ResultsReader.read(in, file.toString());
    } catch (NoSuchFileException e) {
      throw new InvalidInputException(
          file + ": no such file; name the folder of a finished run", e);
    } catch (IOException e) {
      throw new InvalidInputException(file + ": cannot be read (" + e.getMessage() + ")", e);
    }
  }

  /** Reads the text of a {@code results.json}, as {@link #read} does its file. */
  public static Results fromJson(String text) {
    try {
      return ResultsReader.read(
          new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "the JSON text");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> numbered(Solution solution) {
    return IntStream.rangeClosed(1, solution.x().length).mapToObj(Integer::toString).toList();
  }

  private static void requireOnePerWeight(Solution solution, List<String> labels) {
    int weights = solution.x().length;
    if (labels.size() != weights) {
      throw new InvalidInputException(
          "there are " + labels.size() + " labels for " + weights + " weights");
    }
  }

  private static String text(Json.Body body) {
    StringWriter text = new StringWriter();
    try {
      Json.document(text, body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}

package io.stqp.output;

import io.stqp.engine.Results;
import io.stqp.output.internal.Json;
import io.stqp.output.internal.ResultsJson;
import io.stqp.output.internal.RunFolder;
import io.stqp.problem.InvalidInputException;
import io.stqp.solver.Solution;
import io.stqp.study.Decision;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes results as the command line does: to a folder, or to JSON in memory. */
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
    RunFolder.write(results, folder, facts, more);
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

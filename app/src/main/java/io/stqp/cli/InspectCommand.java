package io.stqp.cli;

import io.stqp.format.Inspection;
import io.stqp.format.ReadOptions;
import io.stqp.output.internal.Json;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.internal.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Say how each file is read, and what is left out.")
final class InspectCommand extends Subcommand {
  /** Of a wide table's assets, the text shows only the first. */
  private static final int LISTED_ASSETS = 30;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Prices, returns, a matrix or a graph.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--as",
      paramLabel = "KIND",
      description =
          "prices, returns, matrix, graph, vector or moments; the first that fits by default.")
  private @Nullable String content;

  @Mixin private ReadFlags readFlags = ReadFlags.forAnyFile();

  @Override
  public Integer call() {
    ReadOptions options = readFlags.options();
    int status = ExitStatus.DONE;
    for (Path file : files) {
      Inspection inspection =
          content == null
              ? Inspection.of(file, options)
              : Inspection.of(file, named(content), options);
      if (json()) {
        printJson(
            json -> {
              Json.field(json, "file", file.toString());
              Json.field(json, "content", inspection.content());
              Json.field(json, "refused", inspection.refused());
              Json.field(json, "summary", inspection.summary());
              Json.field(json, "choices", inspection.choices());
              Json.field(json, "warnings", inspection.warnings());
            });
      } else {
        printText(file, inspection);
      }
      inspection.warnings().forEach(this::warn);
      if (inspection.refused()) {
        terminal().error(inspection.summary());
        status = ExitStatus.BAD_INPUT;
      }
    }
    return status;
  }

  private static Inspection.Content named(String word) {
    List<String> words = Arrays.stream(Inspection.Content.values()).map(Json::word).toList();
    if (!words.contains(word)) {
      throw new InvalidInputException(Words.unknown("kind", word, words));
    }
    return Inspection.Content.valueOf(word.toUpperCase(Locale.ROOT));
  }

  private void printText(Path file, Inspection inspection) {
    String kind = Json.word(inspection.content());
    out()
        .println(
            Terminal.printable(
                file
                    + ", as "
                    + kind
                    + ": "
                    + (inspection.refused() ? "refused" : inspection.summary())));
    int width = inspection.choices().keySet().stream().mapToInt(String::length).max().orElse(0);
    int assets = 0;
    for (var choice : inspection.choices().entrySet()) {
      if (!choice.getValue().startsWith("asset") || ++assets <= LISTED_ASSETS) {
        out()
            .println(
                Terminal.printable(
                    "  "
                        + choice.getKey()
                        + " ".repeat(width + 2 - choice.getKey().length())
                        + choice.getValue()));
      }
    }
    if (assets > LISTED_ASSETS) {
      out().println("  and " + (assets - LISTED_ASSETS) + " more assets; --json lists all");
    }
    out().flush();
  }
}

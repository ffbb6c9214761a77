package io.stqp.cli;

import io.stqp.format.TableSelection;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.internal.Scalars;
import io.stqp.scenario.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the assets and the dates of a table. */
final class TableFlags {
  @Option(
      names = "--assets",
      paramLabel = "NAME",
      split = ",",
      description = "Use these assets alone.")
  private List<String> assets = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "NAME",
      split = ",",
      description = "Do without these assets.")
  private List<String> exclude = new ArrayList<>();

  @Option(
      names = "--benchmark",
      paramLabel = "NAME",
      description = "Track this column, which is then no asset.")
  private @Nullable String benchmark;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The first date: 2015-01-31, 2015-01 or 2015.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last date.")
  private @Nullable String to;

  @Option(
      names = "--universe",
      paramLabel = "changing|fixed",
      description =
          "By default assets join and leave as they have prices; fixed keeps only the dates that all have.")
  private String universe = "changing";

  TableSelection selection() {
    if (!assets.isEmpty() && !exclude.isEmpty()) {
      throw new InvalidInputException("give --assets or --exclude, not both");
    }
    return new TableSelection(
        names(assets),
        names(exclude),
        Optional.ofNullable(benchmark),
        Optional.ofNullable(from).map(text -> Words.day("--from", text, false)),
        Optional.ofNullable(to).map(text -> Words.day("--to", text, true)),
        Scalars.UNIVERSE.check(universe).equals("changing"));
  }

  private static List<String> names(List<String> typed) {
    return typed.stream().map(String::strip).filter(name -> !name.isEmpty()).toList();
  }
}

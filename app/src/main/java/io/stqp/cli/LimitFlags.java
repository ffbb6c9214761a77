package io.stqp.cli;

import io.stqp.engine.LimitSet;
import io.stqp.scenario.WeightLimit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that limit the weights. All that are given hold together. */
final class LimitFlags {
  @Option(
      names = "--max-weight",
      paramLabel = "W",
      converter = ShareConverter.class,
      description = "No weight is above W.")
  private @Nullable Double maxWeight;

  @Option(
      names = "--max-holdings",
      paramLabel = "K",
      description = "At most K weights are positive.")
  private @Nullable Integer maxHoldings;

  @Option(
      names = "--buy-in",
      paramLabel = "W",
      converter = ShareConverter.class,
      description = "Each weight is 0 or at least W.")
  private @Nullable Double buyIn;

  @Option(
      names = "--constraints",
      paramLabel = "FILE",
      description = "YAML with the keys of a scenario's constraints at its top level.")
  private List<Path> files = new ArrayList<>();

  List<Path> files() {
    return files;
  }

  /** Returns the limits of the flags alone. */
  List<WeightLimit> ofFlags() {
    List<WeightLimit> flags = new ArrayList<>();
    if (maxWeight != null) {
      flags.add(WeightLimit.maxWeight(maxWeight));
    }
    if (maxHoldings != null) {
      flags.add(WeightLimit.maxHoldings(maxHoldings));
    }
    if (buyIn != null) {
      flags.add(WeightLimit.buyIn(buyIn));
    }
    return flags;
  }

  /** Returns the limits of each file, and then those of the flags. */
  List<LimitSet> read(Consumer<String> warnings) {
    List<WeightLimit> flags = ofFlags();
    List<LimitSet> sets = new ArrayList<>();
    for (Path file : files) {
      sets.add(LimitSet.read(file, warnings));
    }
    if (!flags.isEmpty()) {
      sets.add(LimitSet.of(flags));
    }
    return sets;
  }
}

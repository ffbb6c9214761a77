package io.stqp.cli;

import io.stqp.engine.Engine;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.WeightLimit;
import io.stqp.scenario.internal.FaultException;
import io.stqp.scenario.internal.keys.ScenarioDocument;
import io.stqp.scenario.internal.yaml.Origin;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that limit a portfolio: those of any problem, and those that need its data. */
final class MandateFlags {
  private static final double LEAST_ANNUAL_RETURN = 0.01;

  @Mixin private LimitFlags common = new LimitFlags();

  @Option(
      names = "--min-weight",
      paramLabel = "W",
      converter = ShareConverter.class,
      description = "No weight is below W.")
  private @Nullable Double minWeight;

  @Option(
      names = "--min-return",
      paramLabel = "R",
      converter = ShareConverter.class,
      description = "The least mean return per row, not per year.")
  private @Nullable Double minReturn;

  @Option(
      names = "--max-turnover",
      paramLabel = "T",
      converter = ShareConverter.class,
      description = "Buy for at most this share of the holdings.")
  private @Nullable Double maxTurnover;

  List<Path> files() {
    return common.files();
  }

  /**
   * Adds the figure per row to the refusal of a return that was probably meant for a year. The
   * return is to blame if the fault goes once any return will do.
   */
  InvalidInputException explain(FaultException refusal, Scenario scenario, Engine engine) {
    if (minReturn == null || minReturn < LEAST_ANNUAL_RETURN) {
      return refusal;
    }
    Scenario anyReturn = scenario.toBuilder().constraint(WeightLimit.minReturn(-1)).build();
    if (engine.validate(anyReturn).contains(refusal.fault())) {
      return refusal;
    }
    double rowsPerYear = scenario.portfolio().orElseThrow().rowsPerYear().orElseThrow();
    return new InvalidInputException(
        refusal.getMessage()
            + "; for "
            + NumberText.significant(100 * minReturn, 6)
            + " % a year, give --min-return "
            + BigDecimal.valueOf(minReturn / rowsPerYear).round(new MathContext(3)).toPlainString(),
        refusal);
  }

  /** Returns all limits. In a scenario a later limit replaces an earlier, so that is refused. */
  List<WeightLimit> read(Consumer<String> warnings) {
    List<WeightLimit> limits = new ArrayList<>(common.ofFlags());
    Optional.ofNullable(minWeight).map(WeightLimit::minWeight).ifPresent(limits::add);
    Optional.ofNullable(minReturn).map(WeightLimit::minReturn).ifPresent(limits::add);
    Optional.ofNullable(maxTurnover).map(WeightLimit::maxTurnover).ifPresent(limits::add);
    for (Path file : files()) {
      List<WeightLimit> read = ScenarioDocument.readLimits(file, Origin.ofFile(file), warnings);
      for (WeightLimit limit : read) {
        boolean addsUp = limit instanceof WeightLimit.Group || limit instanceof WeightLimit.Linear;
        if (!addsUp && limits.stream().anyMatch(limit.getClass()::isInstance)) {
          throw new InvalidInputException(
              file
                  + " sets "
                  + ScenarioDocument.keyOf(limit)
                  + ", which a flag or an earlier file sets too; give it in one place");
        }
      }
      limits.addAll(read);
    }
    return limits;
  }
}

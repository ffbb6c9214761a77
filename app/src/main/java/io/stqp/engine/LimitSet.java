package io.stqp.engine;

import io.stqp.engine.internal.plan.ConstraintStage;
import io.stqp.format.LabelledProblem;
import io.stqp.format.MatrixFiles;
import io.stqp.format.ReadOptions;
import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.scenario.WeightLimit;
import io.stqp.scenario.internal.keys.ScenarioDocument;
import io.stqp.scenario.internal.yaml.Origin;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Limits by label outside any scenario, to be put on problems that are read from files. Immutable.
 */
public final class LimitSet {
  private final List<WeightLimit> limits;
  private final Origin origin;

  private LimitSet(List<WeightLimit> limits, Origin origin) {
    this.limits = limits;
    this.origin = origin;
  }

  /** Returns these limits, which mean what they do in a scenario. */
  public static LimitSet of(List<WeightLimit> limits) {
    return new LimitSet(List.copyOf(limits), Origin.ofBuilder());
  }

  /**
   * Reads a YAML file that has the keys of a scenario's {@code constraints} at its top.
   *
   * @throws InvalidInputException with the line, column and cause of the first fault
   */
  public static LimitSet read(Path file, Consumer<String> warnings) {
    Origin origin = Origin.ofFile(file);
    LimitSet read = new LimitSet(ScenarioDocument.readLimits(file, origin, warnings), origin);
    if (read.limits.isEmpty()) {
      warnings.accept(file + " sets no limit");
    }
    return read;
  }

  /**
   * Returns a problem under these limits as well as its own.
   *
   * @param options how files of coefficients are read
   * @throws InvalidInputException for an unknown label, and for limits that contradict each other
   */
  public LabelledProblem addTo(
      LabelledProblem input, ReadOptions options, Consumer<String> warnings) {
    if (limits.isEmpty()) {
      return input;
    }
    List<String> labels = input.labels();
    Constraints added =
        ConstraintStage.require(
            limits,
            origin,
            labels,
            file -> MatrixFiles.readVector(file, options, warnings),
            warnings);
    Constraints own = input.problem().constraints();
    Constraints all = own.isEmpty() ? added : both(own, added, labels);
    return new LabelledProblem(Problem.of(input.problem().matrix(), all), labels, input.labelled());
  }

  private static Constraints both(Constraints a, Constraints b, List<String> labels) {
    Constraints.Builder builder = a.toBuilder(labels);
    builder.maxHoldings(Math.min(a.maxHoldings(), b.maxHoldings()));
    for (int i = 0; i < labels.size(); i++) {
      builder
          .minWeight(i, Math.max(a.minWeight(i), b.minWeight(i)))
          .maxWeight(i, Math.min(a.maxWeight(i), b.maxWeight(i)))
          .buyIn(i, Math.max(a.buyIn(i), b.buyIn(i)));
    }
    b.groups().forEach(g -> builder.group(g.name(), g.members(), g.min(), g.max()));
    b.linearRows().forEach(r -> builder.linear(r.name(), r.coefficients(), r.min(), r.max()));
    if (a.turnoverLimit().isPresent() && b.turnoverLimit().isPresent()) {
      throw new InvalidInputException("the problem already has a max-turnover; give only one");
    }
    b.turnoverLimit().ifPresent(limit -> builder.maxTurnover(limit.current(), limit.max()));
    return builder.build();
  }
}

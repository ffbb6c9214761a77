package io.stqp.engine.internal.plan;

import io.stqp.format.LabelledVector;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.VectorSource;
import io.stqp.scenario.internal.yaml.Origin;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Puts the linear term into the order of the weights. */
public final class LinearTermStage {
  private static final String KEY = "linear-term";

  private LinearTermStage() {}

  /** Returns a scenario's c; empty if it has none. */
  static double[] run(Draft draft, List<String> labels) {
    Optional<VectorSource> source = draft.scenario().linearTerm();
    if (source.isEmpty() || draft.faults().touch(KEY)) {
      return new double[0];
    }
    Inputs inputs = draft.inputs();
    return new WeightOrder(labels, inputs::readVector, inputs::warn)
        .resolve(source.get(), KEY, draft.faults());
  }

  /** Returns c for a problem outside any scenario, or throws its first fault. */
  public static double[] require(
      VectorSource source,
      List<String> labels,
      Function<Path, LabelledVector> files,
      Consumer<String> warnings) {
    Faults faults = new Faults(List.of(), Origin.ofBuilder()::fault);
    double[] c = new WeightOrder(labels, files, warnings).resolve(source, KEY, faults);
    if (!faults.inOrder().isEmpty()) {
      throw new InvalidInputException(KEY + ": " + faults.inOrder().get(0).cause());
    }
    return c;
  }
}

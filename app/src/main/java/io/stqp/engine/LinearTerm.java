package io.stqp.engine;

import io.stqp.engine.internal.plan.LinearTermStage;
import io.stqp.format.LabelledProblem;
import io.stqp.format.MatrixFiles;
import io.stqp.format.ReadOptions;
import io.stqp.scenario.VectorSource;
import java.util.function.Consumer;

/**
 * The term c'x outside any scenario, to be added to problems that are read from files.
 *
 * @param coefficients c, which means what {@code linear-term} does in a scenario
 */
public record LinearTerm(VectorSource coefficients) {
  /**
   * Returns the problem of x'Qx + c'x.
   *
   * @param options how a file of coefficients is read
   * @throws io.stqp.problem.InvalidInputException for an unknown label, or the wrong count of
   *     numbers
   */
  public LabelledProblem addTo(
      LabelledProblem input, ReadOptions options, Consumer<String> warnings) {
    double[] c =
        LinearTermStage.require(
            coefficients,
            input.labels(),
            file -> MatrixFiles.readVector(file, options, warnings),
            warnings);
    return new LabelledProblem(input.problem().withLinearTerm(c), input.labels(), input.labelled());
  }
}

package io.stqp.format;

import io.stqp.problem.Problem;
import java.util.List;

/**
 * A problem with a name for each weight.
 *
 * @param labels n distinct labels
 * @param labelled whether the labels came from the file; if not, they are "1" to "n"
 */
public record LabelledProblem(Problem problem, List<String> labels, boolean labelled) {
  /** Copies the labels. */
  public LabelledProblem {
    labels = new LabelledMatrix(problem.matrix(), labels, labelled).labels();
  }
}

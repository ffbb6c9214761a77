package io.stqp.format;

import io.stqp.format.internal.text.Labels;
import io.stqp.problem.SymmetricMatrix;
import java.util.List;

/**
 * A matrix with a name for each row and column.
 *
 * @param labels n distinct labels
 * @param labelled whether the labels came from the file; if not, they are "1" to "n"
 */
public record LabelledMatrix(SymmetricMatrix matrix, List<String> labels, boolean labelled) {
  /** Copies the labels. */
  public LabelledMatrix {
    labels = List.copyOf(labels);
    if (labels.size() != matrix.dimension()) {
      throw new IllegalArgumentException(
          labels.size() + " labels for dimension " + matrix.dimension());
    }
  }

  /** Numbers the rows of a matrix from 1. */
  public static LabelledMatrix numbered(SymmetricMatrix matrix) {
    return new LabelledMatrix(matrix, Labels.numbers(matrix.dimension()), false);
  }
}

package io.stqp.format.internal.matrix;

import io.stqp.problem.Constraints;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Numbers as a file holds them, before they are made a symmetric matrix or a vector.
 *
 * @param labels one for each row, or for each entry of a vector; empty if the file has none
 * @param edges whether the file listed a graph's edges, so that the rows are its adjacency matrix
 * @param limits the limits on the weights that the file states, or null if it states none
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on once, and too large to copy.
public record RawMatrix(
    double[][] rows, List<String> labels, boolean edges, @Nullable Constraints limits) {
  RawMatrix(double[][] rows, List<String> labels) {
    this(rows, labels, false, null);
  }

  RawMatrix(double[][] rows) {
    this(rows, List.of());
  }

  static RawMatrix vector(double[] values, List<String> labels) {
    return new RawMatrix(new double[][] {values}, labels);
  }
}

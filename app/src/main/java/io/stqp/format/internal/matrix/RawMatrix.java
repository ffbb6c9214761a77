package io.stqp.format.internal.matrix;

import java.util.List;

/**
 * Finite numbers as a file holds them, before they are made a symmetric matrix or a vector.
 *
 * @param labels one for each row; empty if the file has none
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on once, and too large to copy.
public record RawMatrix(double[][] rows, List<String> labels) {
  public RawMatrix(double[][] rows) {
    this(rows, List.of());
  }
}

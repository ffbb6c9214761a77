package io.stqp.format;

import java.util.List;

/**
 * Finite numbers as a file holds them, before they are made a symmetric matrix or a vector.
 *
 * @param labels one for each row; empty if the file has none
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on once, and too large to copy.
record Grid(double[][] rows, List<String> labels) {
  Grid(double[][] rows) {
    this(rows, List.of());
  }
}

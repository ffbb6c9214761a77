package io.stqp.format.internal.matrix;

/** What the caller wants of a file. It decides among readings, and among the arrays of a file. */
public enum Purpose {
  MATRIX,
  VECTOR,
  /** A graph whose weights do not matter. */
  GRAPH,
  /** A matrix, or a graph with its weights. */
  SIMILARITIES
}

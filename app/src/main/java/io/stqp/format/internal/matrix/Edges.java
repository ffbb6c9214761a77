package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Source;
import java.util.List;

/** Collects a graph's edges in its adjacency matrix. Loops are dropped, and an edge counts once. */
final class Edges {
  /** Beyond this many, and ten for each pair of vertices, the lines can only repeat each other. */
  private static final int SPARE_EDGES = 2_000_000;

  private final Source source;
  private final boolean keepsWeights;
  private final double[][] rows;
  private long loops;
  private boolean weighted;

  Edges(MatrixInput input, long vertices) {
    this.source = input.source();
    this.keepsWeights = input.purpose() == Purpose.SIMILARITIES;
    this.rows = source.allocate(vertices, vertices);
  }

  static void requireFewRepeats(Source source, int line, long edges, int vertices) {
    if ((double) edges > SPARE_EDGES + 10.0 * vertices * vertices) {
      throw source.fault(
          line, edges + " edges join only " + vertices + " vertices; list each edge once");
    }
  }

  int vertices() {
    return rows.length;
  }

  void add(int line, int from, int to, double weight) {
    weighted |= weight != 1;
    double entry = keepsWeights ? weight : 1;
    if (from == to) {
      loops++;
    } else if (rows[from][to] != 0 && rows[from][to] != entry) {
      throw source.fault(
          line, "this edge has the weight " + entry + ", but was listed with " + rows[from][to]);
    } else {
      rows[from][to] = entry;
    }
  }

  RawMatrix finish(List<String> labels) {
    long edges = 0;
    long uneven = 0;
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < i; j++) {
        double lower = rows[i][j];
        double upper = rows[j][i];
        boolean differ = lower != 0 && upper != 0 && lower != upper;
        rows[i][j] = differ ? lower / 2 + upper / 2 : lower == 0 ? upper : lower;
        rows[j][i] = rows[i][j];
        edges += lower != 0 || upper != 0 ? 1 : 0;
        uneven += differ ? 1 : 0;
      }
    }
    source.note("edges", edges + (weighted && keepsWeights ? ", with weights" : ""));
    if (loops > 0) {
      source.note("left out", Source.count(loops, "loop"));
    }
    if (weighted && !keepsWeights) {
      source.warn("the graph has weights, which are ignored");
    }
    if (uneven > 0) {
      source.warn(
          "the two directions of " + Source.count(uneven, "edge") + " differ; their mean is used");
    }
    return new RawMatrix(rows, labels, true, null);
  }
}

package io.stqp.study.internal;

import io.stqp.problem.SymmetricMatrix;
import java.util.Arrays;

/**
 * The noise Q̃ − M of several draws, with one array for each entry that some decision uses. A
 * decision's values on all the draws are then a weighted sum of arrays, which the JIT vectorises;
 * one quadratic form per draw would be a chain of dot products, which it does not.
 */
final class NoiseTable {

  private final int[] used;

  private final double[][] entries;
  private final double[] centre;
  private final double[] row;

  /** Creates room for some draws of the rows and columns in {@code used}, which rise. */
  NoiseTable(SymmetricMatrix location, int[] used, int capacity) {

    this.used = used;

    int count = used.length * (used.length + 1) / 2;
    this.entries = new double[count][capacity];
    this.row = new double[location.dimension()];
    this.centre = new double[count];
    int entry = 0;
    for (int p = 0; p < used.length; p++) {
      for (int q = 0; q <= p; q++) {
        centre[entry++] = location.get(used[p], used[q]);
      }
    }
  }

  /** Stores a draw in a slot. */
  void put(int slot, SymmetricMatrix draw) {
    for (int p = 0; p < used.length; p++) {
      draw.copyRow(used[p], row);
      putRow(slot, p);
    }
  }

  private void putRow(int slot, int p) {
    int start = p * (p + 1) / 2;
    for (int q = 0; q <= p; q++) {
      entries[start + q][slot] = row[used[q]] - centre[start + q];
    }
  }

  /** Sets each {@code values[slot]} to x'(Q̃ − M)x for the draw in that slot. */
  void evaluate(Promises.Terms terms, double[] values) {
    Arrays.fill(values, 0);
    for (int term = 0; term < terms.entries().length; term += 4) {
      addFourTerms(terms.entries(), terms.weights(), term, values);
    }
  }

  private void addFourTerms(int[] termEntries, double[] termWeights, int first, double[] values) {
    double[] a = entries[termEntries[first]];
    double[] b = entries[termEntries[first + 1]];
    double[] c = entries[termEntries[first + 2]];
    double[] d = entries[termEntries[first + 3]];
    double weightA = termWeights[first];
    double weightB = termWeights[first + 1];
    double weightC = termWeights[first + 2];
    double weightD = termWeights[first + 3];
    for (int k = 0; k < values.length; k++) {
      values[k] += weightA * a[k] + weightB * b[k] + weightC * c[k] + weightD * d[k];
    }
  }
}

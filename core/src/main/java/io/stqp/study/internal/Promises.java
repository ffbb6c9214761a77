package io.stqp.study.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The promises that one set of draws is scored for, prepared once for all its blocks. Immutable.
 */
final class Promises {
  /** Beyond this many terms in all, each promise's are listed anew when they are needed. */
  private static final int MOST_TERMS_KEPT = 1 << 20;

  /** A point, and how far x'Q̃x may exceed x'Mx before its promise breaks. */
  record Promise(SparsePoint point, double margin) {}

  /**
   * A quadratic form as a weighted sum of the entries of a {@link NoiseTable}. Terms without weight
   * make the length a multiple of 4.
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  record Terms(int[] entries, double[] weights) {}

  private final List<Promise> promises;
  private final int[] used;
  private final int[] position;
  private final List<Terms> terms = new ArrayList<>();

  Promises(List<Promise> promises) {
    this.promises = promises;
    BitSet union = new BitSet();
    long count = 0;
    for (Promise promise : promises) {
      int[] support = promise.point().support();
      count += support.length * (support.length + 1L) / 2 + 3;
      for (int index : support) {
        union.set(index);
      }
    }
    this.used = union.stream().toArray();
    this.position = new int[union.length()];
    for (int p = 0; p < used.length; p++) {
      position[used[p]] = p;
    }
    if (count <= MOST_TERMS_KEPT) {
      promises.forEach(promise -> terms.add(listTerms(promise.point(), position)));
    }
  }

  static Promises decode(Decoder input) {
    List<Promise> promises = new ArrayList<>();
    for (int left = input.count(); left > 0; left--) {
      promises.add(new Promise(input.point(), input.number()));
    }
    return new Promises(promises);
  }

  static Encoder encode(List<Promise> promises) {
    Encoder input = Encoder.forInput().count(promises.size());
    promises.forEach(promise -> input.point(promise.point()).number(promise.margin()));
    return input;
  }

  int size() {
    return promises.size();
  }

  Promise get(int index) {
    return promises.get(index);
  }

  /** Returns the weights that any of the points uses, in rising order. Do not change them. */
  int[] used() {
    return used;
  }

  Terms terms(int index) {
    return terms.isEmpty() ? listTerms(promises.get(index).point(), position) : terms.get(index);
  }

  private static Terms listTerms(SparsePoint point, int[] position) {
    int[] support = point.support();
    double[] x = point.weights();
    int length = (support.length * (support.length + 1) / 2 + 3) / 4 * 4;
    int[] entries = new int[length];
    double[] weights = new double[length];
    int term = 0;
    for (int a = 0; a < support.length; a++) {
      int p = position[support[a]];
      int rowStart = p * (p + 1) / 2;
      for (int b = 0; b <= a; b++) {
        entries[term] = rowStart + position[support[b]];
        weights[term++] = (b == a ? 1 : 2) * x[a] * x[b];
      }
    }
    return new Terms(entries, weights);
  }
}

package io.stqp.solvers.internal.holdings.bound;

import java.util.stream.IntStream;

/** What a node has decided about one weight. */
public enum Choice {
  /** Nothing yet. */
  OPEN,
  /** It counts as a holding and is at least its buy-in, which may be 0. */
  HELD,
  /** It is 0. */
  OUT;

  /** Returns how many weights have this choice. */
  public int count(Choice[] choices) {
    int count = 0;
    for (Choice choice : choices) {
      count += choice == this ? 1 : 0;
    }
    return count;
  }

  /** Returns the indices of the weights that have this choice. */
  public int[] indices(Choice[] choices) {
    return IntStream.range(0, choices.length).filter(i -> choices[i] == this).toArray();
  }

  /** Returns the indices of the weights that may be positive. */
  public static int[] remaining(Choice[] choices) {
    return IntStream.range(0, choices.length).filter(i -> choices[i] != OUT).toArray();
  }
}

package io.stqp.solvers.internal.search;

/**
 * A resumable attempt to prove that no point has a value below a threshold v, that is, that N − vE
 * is copositive. Work is counted in operations of roughly a nanosecond, never in time, so that
 * results repeat.
 */
public interface Prover {
  /** How an attempt ended. */
  sealed interface Outcome {}

  /** The claim holds. */
  record Proved() implements Outcome {}

  /** The budget or the time ran out. */
  record Undecided() implements Outcome {}

  /** The point x has a value below the claim's {@link Claim#improvement}. */
  @SuppressWarnings("ArrayRecordComponent")
  record Refuted(double[] x) implements Outcome {}

  /**
   * What to prove.
   *
   * @param threshold v
   * @param improvement a little above v: a point below this counts as a refutation, so that
   *     rounding cannot hide one that lies right at v
   * @param allowance how far below v the proof may end, to get past singular matrices
   */
  record Claim(double threshold, double improvement, double allowance) {}

  /** Works on for about this many operations. The threshold never rises between calls. */
  Outcome advance(Claim claim, long budget);

  /** Returns the operations spent so far. */
  long work();
}

package io.stqp.problem;

/** The kinds of limit that {@link Constraints} can hold. Later releases may add more. */
public enum LimitKind {
  /** Floors on single weights. */
  MIN_WEIGHT("min-weight"),
  /** Caps on single weights. */
  MAX_WEIGHT("max-weight"),
  /** Limits on the total weight of a group. */
  GROUP("groups"),
  /** Limits on any linear function of the weights. */
  LINEAR("linear"),
  /** A limit on the number of positive weights. */
  MAX_HOLDINGS("max-holdings"),
  /** A least size for each positive weight. */
  BUY_IN("buy-in");

  private final String key;

  LimitKind(String key) {
    this.key = key;
  }

  /** Returns the name that scenarios and messages use. */
  public String key() {
    return key;
  }
}

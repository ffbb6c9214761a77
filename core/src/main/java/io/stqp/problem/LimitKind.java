package io.stqp.problem;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;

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
  BUY_IN("buy-in"),
  /** A limit on what is bought, counted from the current weights. */
  MAX_TURNOVER("max-turnover");

  private final String key;

  LimitKind(String key) {
    this.key = key;
  }

  /** Returns the name that scenarios and messages use. */
  public String key() {
    return key;
  }

  /** Returns the kinds of which some limit differs from the default. */
  static Set<LimitKind> setIn(Constraints limits) {
    Set<LimitKind> found = EnumSet.allOf(LimitKind.class);
    found.removeIf(kind -> kind.isDefaultIn(limits));
    return Collections.unmodifiableSet(found);
  }

  private boolean isDefaultIn(Constraints limits) {
    IntStream indices = IntStream.range(0, limits.dimension());
    return switch (this) {
      case MIN_WEIGHT -> indices.allMatch(i -> limits.minWeight(i) == 0);
      case MAX_WEIGHT -> indices.allMatch(i -> limits.maxWeight(i) == 1);
      case GROUP -> limits.groups().isEmpty();
      case LINEAR -> limits.linearRows().isEmpty();
      case MAX_HOLDINGS -> limits.maxHoldings() == limits.dimension();
      case BUY_IN -> indices.allMatch(i -> limits.buyIn(i) == 0);
      case MAX_TURNOVER -> limits.turnoverLimit().isEmpty();
    };
  }
}

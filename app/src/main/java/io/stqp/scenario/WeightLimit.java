package io.stqp.scenario;

import io.stqp.scenario.internal.Scalars;
import java.util.List;

/**
 * One entry under {@code constraints}. Weights are named by label. Later releases may add kinds.
 */
public sealed interface WeightLimit {
  /** Returns a floor for every weight. */
  static WeightLimit minWeight(double floor) {
    return new Floor(List.of(), Scalars.MIN_WEIGHT.check(floor));
  }

  /** Returns a floor for one weight, which replaces a floor for all. */
  static WeightLimit minWeight(String label, double floor) {
    return new Floor(List.of(label), Scalars.MIN_WEIGHT.check(floor));
  }

  /** Returns a cap for every weight. */
  static WeightLimit maxWeight(double cap) {
    return new Cap(List.of(), Scalars.MAX_WEIGHT.check(cap));
  }

  /** Returns a cap for one weight, which replaces a cap for all. */
  static WeightLimit maxWeight(String label, double cap) {
    return new Cap(List.of(label), Scalars.MAX_WEIGHT.check(cap));
  }

  /** Returns limits on the total weight of some members. */
  static WeightLimit group(String name, List<String> members, double min, double max) {
    return new Group(name, members, Scalars.GROUP_MIN.check(min), Scalars.GROUP_MAX.check(max));
  }

  /** A floor for each of the labels, or for every weight if none is listed. */
  record Floor(List<String> labels, double share) implements WeightLimit {
    /** Copies the labels. */
    public Floor {
      labels = List.copyOf(labels);
    }
  }

  /** A cap for each of the labels, or for every weight if none is listed. */
  record Cap(List<String> labels, double share) implements WeightLimit {
    /** Copies the labels. */
    public Cap {
      labels = List.copyOf(labels);
    }
  }

  /** Limits on a total weight. */
  record Group(String name, List<String> members, double min, double max) implements WeightLimit {
    /** Copies the members. */
    public Group {
      members = List.copyOf(members);
    }
  }
}

package io.stqp.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Floors, caps and group limits on the weights. Instances are immutable, and some point of the
 * simplex meets them: the builder refuses limits that contradict each other.
 */
public final class Constraints {
  /** How far a point may break a limit through rounding. */
  static final double SLACK = 1e-9;

  private final double[] floors;
  private final double[] caps;
  private final List<Group> groups;
  private final boolean empty;

  /** Kept once it is found, since every solve of a study starts from it. */
  private volatile double @Nullable [] point;

  /**
   * A limit on the total weight of some members.
   *
   * @param members distinct indices, from 0
   */
  public record Group(String name, List<Integer> members, double min, double max) {
    /** Copies the members. */
    public Group {
      members = List.copyOf(members);
    }

    /** Returns the members' total weight in x. */
    public double weight(double[] x) {
      double sum = 0;
      for (int member : members) {
        sum += x[member];
      }
      return sum;
    }
  }

  private Constraints(double[] floors, double[] caps, List<Group> groups) {
    this.floors = floors;
    this.caps = caps;
    this.groups = groups;
    boolean free = groups.isEmpty();
    for (int i = 0; i < floors.length; i++) {
      free &= floors[i] == 0 && caps[i] == 1;
    }
    this.empty = free;
  }

  /** Returns the constraints that leave the whole simplex. */
  public static Constraints none(int dimension) {
    return new Constraints(new double[dimension], ones(dimension), List.of());
  }

  /** Starts constraints on weights that messages call by these labels. */
  public static Builder builder(List<String> labels) {
    return new Builder(labels);
  }

  /** Starts constraints on weights that messages number from 1. */
  public static Builder builder(int dimension) {
    return builder(numbers(dimension));
  }

  /** Returns the number of weights. */
  public int dimension() {
    return floors.length;
  }

  /** Tells whether no limit is set. */
  public boolean isEmpty() {
    return empty;
  }

  /** Returns the floor of a weight, 0 by default. */
  public double minWeight(int index) {
    return floors[index];
  }

  /** Returns the cap of a weight, 1 by default. */
  public double maxWeight(int index) {
    return caps[index];
  }

  /** Returns the group limits. */
  public List<Group> groups() {
    return groups;
  }

  /** Tells whether x lies on the simplex and meets every limit, to within 1e-9. */
  public boolean admit(double[] x) {
    if (x.length != floors.length) {
      return false;
    }
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      if (!within(x[i], floors[i], caps[i])) {
        return false;
      }
      sum += x[i];
    }
    for (Group group : groups) {
      if (!within(group.weight(x), group.min(), group.max())) {
        return false;
      }
    }
    return within(sum, 1, 1);
  }

  /** Finds a point that meets the constraints, for a solver to start from. */
  public double[] admissiblePoint() {
    double[] known = point;
    if (known == null) {
      known = new Feasibility(this, numbers(dimension())).point();
      point = known;
    }
    return known.clone();
  }

  private static List<String> numbers(int dimension) {
    return IntStream.rangeClosed(1, dimension).mapToObj(Integer::toString).toList();
  }

  private static boolean within(double value, double min, double max) {
    return value >= min - SLACK && value <= max + SLACK;
  }

  private static double[] ones(int dimension) {
    double[] ones = new double[dimension];
    Arrays.fill(ones, 1);
    return ones;
  }

  /**
   * Collects limits. Each lies in [0, 1], and a later limit on a weight replaces an earlier one.
   */
  public static final class Builder {
    private final List<String> labels;
    private final double[] floors;
    private final double[] caps;
    private final List<Group> groups = new ArrayList<>();

    private Builder(List<String> labels) {
      this.labels = List.copyOf(labels);
      this.floors = new double[labels.size()];
      this.caps = ones(labels.size());
    }

    /** Sets the floor of every weight. */
    public Builder minWeight(double floor) {
      Arrays.fill(floors, share("min-weight", floor));
      return this;
    }

    /** Sets the floor of one weight. */
    public Builder minWeight(int index, double floor) {
      floors[index] = share("min-weight of " + labels.get(index), floor);
      return this;
    }

    /** Sets the cap of every weight. */
    public Builder maxWeight(double cap) {
      Arrays.fill(caps, share("max-weight", cap));
      return this;
    }

    /** Sets the cap of one weight. */
    public Builder maxWeight(int index, double cap) {
      caps[index] = share("max-weight of " + labels.get(index), cap);
      return this;
    }

    /** Keeps the total weight of the members, given by indices from 0, between min and max. */
    public Builder group(String name, List<Integer> members, double min, double max) {
      String group = "group '" + name + "'";
      if (members.isEmpty()) {
        throw new InvalidInputException(group + " has no members");
      }
      boolean[] seen = new boolean[labels.size()];
      for (int member : members) {
        if (member < 0 || member >= seen.length) {
          throw new InvalidInputException(group + ": there is no weight with index " + member);
        }
        if (seen[member]) {
          throw new InvalidInputException(group + " lists " + labels.get(member) + " twice");
        }
        seen[member] = true;
      }
      groups.add(
          new Group(name, members, share("min of " + group, min), share("max of " + group, max)));
      return this;
    }

    /**
     * Returns the constraints.
     *
     * @throws InvalidInputException naming the limits that contradict each other
     */
    public Constraints build() {
      Constraints constraints = new Constraints(floors.clone(), caps.clone(), List.copyOf(groups));
      constraints.point = new Feasibility(constraints, labels).point();
      return constraints;
    }

    private static double share(String name, double value) {
      if (!(value >= 0 && value <= 1)) {
        String hint = value > 1 && value <= 100 ? "; weights are shares, so 10 % is 0.1" : "";
        throw new InvalidInputException(name + " must lie between 0 and 1, but is " + value + hint);
      }
      return value;
    }
  }
}

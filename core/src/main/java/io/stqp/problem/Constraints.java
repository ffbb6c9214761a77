package io.stqp.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Limits on the weights, of the kinds in {@link LimitKind}. Instances are immutable. The builder
 * refuses limits that contradict each other, so some point of the simplex meets them, unless it
 * takes a search to see that max-holdings and buy-in leave none.
 */
public final class Constraints {
  /** How far a point may break a limit through rounding. */
  static final double SLACK = 1e-9;

  private final double[] floors;
  private final double[] caps;
  private final List<Group> groups;
  private final List<LinearRow> linearRows;
  private final List<LinearRow> normalisedRows;
  private final int maxHoldings;
  private final double[] buyIns;
  private final Set<LimitKind> kinds;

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

  private Constraints(Builder builder) {
    floors = builder.floors.clone();
    caps = builder.caps.clone();
    groups = List.copyOf(builder.groups);
    linearRows = List.copyOf(builder.linearRows);
    maxHoldings = builder.maxHoldings;
    buyIns = builder.buyIns.clone();
    List<LinearRow> rows = new ArrayList<>();
    for (Group group : groups) {
      double[] indicator = new double[floors.length];
      group.members().forEach(member -> indicator[member] = 1);
      rows.add(new LinearRow(group.name(), indicator, group.min(), group.max()));
    }
    linearRows.forEach(row -> rows.add(row.normalised()));
    normalisedRows = List.copyOf(rows);
    kinds = findKinds();
  }

  /** Every problem without limits has such constraints, so they cost next to nothing. */
  private Constraints(int dimension) {
    floors = new double[dimension];
    caps = ones(dimension);
    groups = List.of();
    linearRows = List.of();
    normalisedRows = List.of();
    maxHoldings = dimension;
    buyIns = floors;
    kinds = Set.of();
  }

  /** Copies constraints, with other limits on single weights and on their number. */
  private Constraints(
      Constraints other, double[] floors, double[] caps, int maxHoldings, double[] buyIns) {
    this.floors = floors;
    this.caps = caps;
    this.maxHoldings = maxHoldings;
    this.buyIns = buyIns;
    groups = other.groups;
    linearRows = other.linearRows;
    normalisedRows = other.normalisedRows;
    kinds = findKinds();
  }

  /** Returns the constraints that leave the whole simplex. */
  public static Constraints none(int dimension) {
    return new Constraints(dimension);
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
    return kinds.isEmpty();
  }

  /** Returns the kinds of limit that are set. A cap of 1, say, or a buy-in of 0 is no limit. */
  public Set<LimitKind> kinds() {
    return kinds;
  }

  /**
   * Refuses limits of other kinds than a solver honours.
   *
   * @param solver how the message calls it, such as "the solver 'local'"
   * @throws InvalidInputException naming the other kinds
   */
  public void requireOnly(Set<LimitKind> honoured, String solver) {
    if (!honoured.containsAll(kinds)) {
      String others =
          kinds.stream()
              .filter(kind -> !honoured.contains(kind))
              .map(LimitKind::key)
              .collect(Collectors.joining(", "));
      throw new InvalidInputException(
          solver
              + " cannot honour "
              + (honoured.isEmpty() ? "constraints" : others)
              + "; use auto");
    }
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

  /** Returns the linear limits, as they were given. */
  public List<LinearRow> linearRows() {
    return linearRows;
  }

  /**
   * Returns the groups and then the linear limits in one form for solvers: on the simplex each row
   * is exactly the limit that was given, its sides are finite, and its coefficients are below 2 in
   * size.
   */
  public List<LinearRow> normalisedRows() {
    return normalisedRows;
  }

  /** Returns how many weights may be positive: the dimension by default, and never more. */
  public int maxHoldings() {
    return maxHoldings;
  }

  /** Returns the least size of a weight that is positive, 0 by default. */
  public double buyIn(int index) {
    return buyIns[index];
  }

  /** Returns the same limits without max-holdings and buy-in, which leave a polytope. */
  public Constraints continuous() {
    Constraints relaxed = withRanges(floors, caps);
    relaxed.point = point;
    return relaxed;
  }

  /**
   * Returns these limits together with min ≤ x ≤ max, or nothing where the builder would refuse
   * them.
   */
  public Optional<Constraints> within(double[] min, double[] max) {
    double[] higher = new double[dimension()];
    double[] lower = new double[dimension()];
    Arrays.setAll(higher, i -> Math.max(floors[i], min[i]));
    Arrays.setAll(lower, i -> Math.min(caps[i], max[i]));
    Constraints narrowed = new Constraints(this, higher, lower, maxHoldings, buyIns);
    List<String> unnamed = Collections.nCopies(dimension(), "");
    narrowed.point = new Feasibility(narrowed, unnamed).point().orElse(null);
    return narrowed.point == null || narrowed.holdingsConflict(unnamed).isPresent()
        ? Optional.empty()
        : Optional.of(narrowed);
  }

  /**
   * Tells whether x lies on the simplex and meets every limit, to within 1e-9. A linear limit is
   * measured as in {@link #normalisedRows}. Any positive weight, however small, is a holding.
   */
  public boolean admit(double[] x) {
    if (x.length != floors.length) {
      return false;
    }
    double sum = 0;
    int holdings = 0;
    for (int i = 0; i < x.length; i++) {
      if (!between(x[i], floors[i], caps[i]) || (x[i] > 0 && x[i] < buyIns[i] - SLACK)) {
        return false;
      }
      sum += x[i];
      holdings += x[i] > 0 ? 1 : 0;
    }
    for (LinearRow row : normalisedRows) {
      if (!between(row.value(x), row.min(), row.max())) {
        return false;
      }
    }
    return holdings <= maxHoldings && between(sum, 1, 1);
  }

  /**
   * Finds a point that meets the {@link #continuous} limits, for a solver to start from. It may
   * break max-holdings and buy-in.
   */
  public double[] admissiblePoint() {
    double[] known = point;
    if (known == null) {
      known = new Feasibility(this, numbers(dimension())).requirePoint();
      point = known;
    }
    return known.clone();
  }

  /** Returns the groups and linear limits with other floors and caps, unchecked. */
  Constraints withRanges(double[] min, double[] max) {
    return new Constraints(this, min, max, dimension(), new double[dimension()]);
  }

  private Optional<String> holdingsConflict(List<String> labels) {
    return kinds.contains(LimitKind.MAX_HOLDINGS) || kinds.contains(LimitKind.BUY_IN)
        ? new HoldingsCheck(this, labels).conflict()
        : Optional.empty();
  }

  private Set<LimitKind> findKinds() {
    Set<LimitKind> found = EnumSet.allOf(LimitKind.class);
    found.removeIf(
        kind ->
            switch (kind) {
              case MIN_WEIGHT -> allEqual(floors, 0);
              case MAX_WEIGHT -> allEqual(caps, 1);
              case GROUP -> groups.isEmpty();
              case LINEAR -> linearRows.isEmpty();
              case MAX_HOLDINGS -> maxHoldings == floors.length;
              case BUY_IN -> allEqual(buyIns, 0);
            });
    return Collections.unmodifiableSet(found);
  }

  private static boolean allEqual(double[] values, double value) {
    for (double entry : values) {
      if (entry != value) {
        return false;
      }
    }
    return true;
  }

  private static List<String> numbers(int dimension) {
    return IntStream.rangeClosed(1, dimension).mapToObj(Integer::toString).toList();
  }

  private static boolean between(double value, double min, double max) {
    return value >= min - SLACK && value <= max + SLACK;
  }

  private static double[] ones(int dimension) {
    double[] ones = new double[dimension];
    Arrays.fill(ones, 1);
    return ones;
  }

  /**
   * Collects limits. One on weights lies in [0, 1], and a later limit on a weight replaces an
   * earlier one.
   */
  public static final class Builder {
    private final List<String> labels;
    private final double[] floors;
    private final double[] caps;
    private final List<Group> groups = new ArrayList<>();
    private final List<LinearRow> linearRows = new ArrayList<>();
    private final double[] buyIns;
    private int maxHoldings;

    private Builder(List<String> labels) {
      this.labels = List.copyOf(labels);
      this.floors = new double[labels.size()];
      this.caps = ones(labels.size());
      this.buyIns = new double[labels.size()];
      this.maxHoldings = labels.size();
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

    /** Keeps coefficients'x between min and max, of which either may be infinite. */
    public Builder linear(String name, double[] coefficients, double min, double max) {
      String row = "linear limit '" + name + "'";
      if (coefficients.length != labels.size()) {
        throw new InvalidInputException(
            "%s has %s coefficients, but there are %s weights"
                .formatted(row, coefficients.length, labels.size()));
      }
      for (int i = 0; i < coefficients.length; i++) {
        if (!Double.isFinite(coefficients[i])) {
          throw new InvalidInputException(
              "%s: the coefficient of %s must be finite, but is %s"
                  .formatted(row, labels.get(i), coefficients[i]));
        }
      }
      if (!(min <= max)) {
        throw new InvalidInputException(
            "%s: min must be at most max, but they are %s and %s".formatted(row, min, max));
      }
      linearRows.add(new LinearRow(name, coefficients.clone(), min, max));
      return this;
    }

    /** Lets at most this many weights be positive. */
    public Builder maxHoldings(int count) {
      if (count < 1) {
        throw new InvalidInputException("max-holdings must be at least 1, but is " + count);
      }
      maxHoldings = Math.min(count, labels.size());
      return this;
    }

    /** Makes every weight either 0 or at least this size. */
    public Builder buyIn(double size) {
      Arrays.fill(buyIns, share("buy-in", size));
      return this;
    }

    /** Makes one weight either 0 or at least this size. */
    public Builder buyIn(int index, double size) {
      buyIns[index] = share("buy-in of " + labels.get(index), size);
      return this;
    }

    /**
     * Returns the constraints.
     *
     * @throws InvalidInputException naming the limits that contradict each other
     */
    public Constraints build() {
      Constraints constraints = new Constraints(this);
      constraints.point = new Feasibility(constraints, labels).requirePoint();
      Optional<String> conflict = constraints.holdingsConflict(labels);
      if (conflict.isPresent()) {
        throw new InvalidInputException(conflict.get());
      }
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

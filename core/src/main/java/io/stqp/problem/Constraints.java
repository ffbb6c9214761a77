package io.stqp.problem;

import static io.stqp.problem.LimitArguments.share;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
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
  private final @Nullable TurnoverLimit turnover;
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
    turnover = builder.turnover;
    List<LinearRow> rows = new ArrayList<>();
    for (Group group : groups) {
      double[] indicator = new double[floors.length];
      group.members().forEach(member -> indicator[member] = 1);
      rows.add(new LinearRow(group.name(), indicator, group.min(), group.max()));
    }
    linearRows.forEach(row -> rows.add(row.normalised()));
    normalisedRows = List.copyOf(rows);
    kinds = LimitKind.setIn(this);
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
    turnover = null;
    kinds = Set.of();
  }

  /** Copies constraints, with the same groups and linear limits. */
  private Constraints(
      Constraints other,
      double[] floors,
      double[] caps,
      int maxHoldings,
      double[] buyIns,
      @Nullable TurnoverLimit turnover) {
    this.floors = floors;
    this.caps = caps;
    this.maxHoldings = maxHoldings;
    this.buyIns = buyIns;
    this.turnover = turnover;
    groups = other.groups;
    linearRows = other.linearRows;
    normalisedRows = other.normalisedRows;
    kinds = LimitKind.setIn(this);
  }

  /** Returns the constraints that leave the whole simplex. */
  public static Constraints none(int dimension) {
    return new Constraints(dimension);
  }

  /** Starts constraints on weights that messages call by these labels. */
  public static Builder builder(List<String> labels) {
    return new Builder(labels, none(labels.size()));
  }

  /** Starts constraints on weights that messages number from 1. */
  public static Builder builder(int dimension) {
    return builder(numbers(dimension));
  }

  /** Starts from all of these limits, on weights that messages call by these labels. */
  public Builder toBuilder(List<String> labels) {
    LimitArguments.requireOneForEachWeight("the list of labels", labels.size(), dimension());
    return new Builder(labels, this);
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
   * is the limit that was given but for the last digit of a side, its sides are finite, and its
   * coefficients are below 2 in size.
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

  /** Returns the limit on turnover, if one below 1 is set. */
  public Optional<TurnoverLimit> turnoverLimit() {
    return Optional.ofNullable(turnover);
  }

  /**
   * Returns the least turnover from these weights to any point that meets the floors, caps, groups
   * and linear limits. {@link Builder#maxTurnover} accepts it, and says what the weights may be.
   */
  public double leastTurnoverFrom(double[] current) {
    return new LeastTurnover(
            this, LimitArguments.current(current, numbers(dimension())), () -> false)
        .value();
  }

  /** Returns the same limits without max-turnover. */
  public Constraints withoutTurnover() {
    return new Constraints(this, floors, caps, maxHoldings, buyIns, null);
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
    return within(min, max, () -> false);
  }

  /** Works as the other {@code within}, and can be stopped as {@link Builder#tryBuild} can. */
  public Optional<Constraints> within(double[] min, double[] max, BooleanSupplier stopped) {
    double[] higher = new double[dimension()];
    double[] lower = new double[dimension()];
    Arrays.setAll(higher, i -> Math.max(floors[i], min[i]));
    Arrays.setAll(lower, i -> Math.min(caps[i], max[i]));
    return new Constraints(this, higher, lower, maxHoldings, buyIns, turnover).checked(stopped);
  }

  /**
   * Tells whether x lies on the simplex and meets every limit, to within 1e-9. A linear limit is
   * measured as in {@link #normalisedRows}. Any positive weight, however small, is a holding.
   */
  public boolean admit(double[] x) {
    return Admission.admits(this, x);
  }

  /**
   * Finds a point that meets the {@link #continuous} limits, for a solver to start from. It may
   * break max-holdings and buy-in.
   */
  public double[] admissiblePoint() {
    double[] known = point;
    if (known == null) {
      known = requirePoint(numbers(dimension()));
      point = known;
    }
    return known.clone();
  }

  /** Returns the groups, linear limits and max-turnover with other floors and caps, unchecked. */
  Constraints withRanges(double[] min, double[] max) {
    return new Constraints(this, min, max, dimension(), new double[dimension()], turnover);
  }

  /** Returns these limits with their point, unless they contradict each other. */
  private Optional<Constraints> checked(BooleanSupplier stopped) {
    List<String> unnamed = Collections.nCopies(dimension(), "");
    point = new Feasibility(this, unnamed, stopped).point().orElse(null);
    if (point != null && turnover != null) {
      point =
          new LeastTurnover(this, turnover.current(), stopped).within(turnover.max()).orElse(null);
    }
    return point == null || holdingsConflict(unnamed, stopped).isPresent()
        ? Optional.empty()
        : Optional.of(this);
  }

  private double[] requirePoint(List<String> labels) {
    double[] found = new Feasibility(this, labels, () -> false).requirePoint();
    return turnover == null
        ? found
        : new LeastTurnover(this, turnover.current(), () -> false).requireWithin(turnover.max());
  }

  private Optional<String> holdingsConflict(List<String> labels, BooleanSupplier stopped) {
    return kinds.contains(LimitKind.MAX_HOLDINGS) || kinds.contains(LimitKind.BUY_IN)
        ? new HoldingsCheck(this, labels, stopped).conflict()
        : Optional.empty();
  }

  private static List<String> numbers(int dimension) {
    return IntStream.rangeClosed(1, dimension).mapToObj(Integer::toString).toList();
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
    private final List<Group> groups;
    private final List<LinearRow> linearRows;
    private final double[] buyIns;
    private int maxHoldings;
    private @Nullable TurnoverLimit turnover;

    private Builder(List<String> labels, Constraints start) {
      this.labels = List.copyOf(labels);
      floors = start.floors.clone();
      caps = start.caps.clone();
      groups = new ArrayList<>(start.groups);
      linearRows = new ArrayList<>(start.linearRows);
      buyIns = start.buyIns.clone();
      maxHoldings = start.maxHoldings;
      turnover = start.turnover;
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
      groups.add(LimitArguments.group(name, members, min, max, labels));
      return this;
    }

    /** Keeps coefficients'x between min and max, of which either may be infinite. */
    public Builder linear(String name, double[] coefficients, double min, double max) {
      linearRows.add(LimitArguments.row(name, coefficients, min, max, labels));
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
     * Keeps what is bought, Σ max(x_i − current_i, 0), to at most this limit.
     *
     * @param current today's weights: none negative, and summing to at most 1. What they lack of 1
     *     is in positions outside the problem, which must be sold.
     */
    public Builder maxTurnover(double[] current, double limit) {
      double[] checked = LimitArguments.current(current, labels);
      turnover = share("max-turnover", limit) < 1 ? new TurnoverLimit(checked, limit) : null;
      return this;
    }

    /**
     * Returns the constraints.
     *
     * @throws InvalidInputException naming the limits that contradict each other
     */
    public Constraints build() {
      Constraints constraints = new Constraints(this);
      constraints.point = constraints.requirePoint(labels);
      Optional<String> conflict = constraints.holdingsConflict(labels, () -> false);
      if (conflict.isPresent()) {
        throw new InvalidInputException(conflict.get());
      }
      return constraints;
    }

    /**
     * Returns the constraints, or nothing where {@link #build} would refuse them. It is meant for a
     * solver's subproblems: it spends no time on naming a conflict, and a long check asks now and
     * then whether to stop.
     *
     * @throws CancellationException if it is stopped before it knows
     */
    public Optional<Constraints> tryBuild(BooleanSupplier stopped) {
      return new Constraints(this).checked(stopped);
    }
  }
}

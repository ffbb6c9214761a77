package io.stqp.portfolio;

import io.stqp.solver.Solution;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The assets that one decision may hold, among all those of a {@link Market}. Immutable. */
public final class Universe {
  /** Why an asset may not be held. Later releases may add reasons. */
  public enum Absence {
    /** It has no recent price, as after a delisting. */
    NO_RECENT_PRICE,
    /** It lacks too many of the rows that the decision looks back on, as after a late listing. */
    TOO_FEW_PRICES,
    /** Its price stood still, which would make it look safe. */
    STALE_PRICE
  }

  private final List<String> all;
  private final Map<String, Absence> absent;
  private final int[] members;

  Universe(List<String> all, Map<String, Absence> absent) {
    this.all = all;
    this.absent = Collections.unmodifiableMap(absent);
    this.members =
        IntStream.range(0, all.size()).filter(i -> !absent.containsKey(all.get(i))).toArray();
  }

  /** Returns the universe in which all of these assets are present. */
  public static Universe of(List<String> labels) {
    return new Universe(List.copyOf(labels), Map.of());
  }

  /** Returns the names of all assets, present or not. */
  public List<String> allLabels() {
    return all;
  }

  /** Returns the names of the assets that are present. */
  public List<String> labels() {
    return isWhole() ? all : Arrays.stream(members).mapToObj(all::get).toList();
  }

  /** Returns the other assets in their order, each with its reason. */
  public Map<String, Absence> absent() {
    return absent;
  }

  /** Returns the number of assets that are present. */
  public int size() {
    return members.length;
  }

  /** Tells whether every asset is present. */
  public boolean isWhole() {
    return absent.isEmpty();
  }

  /** Takes a number for every asset, and returns those of the present ones. None give none. */
  public double[] narrow(double[] values) {
    double[] kept = new double[values.length == 0 ? 0 : members.length];
    Arrays.setAll(kept, k -> values[members[k]]);
    return kept;
  }

  /** Takes a number for each present asset, and returns one for every asset: 0 for the absent. */
  public double[] widen(double[] values) {
    double[] wide = new double[all.size()];
    for (int k = 0; k < members.length; k++) {
      wide[members[k]] = values[k];
    }
    return wide;
  }

  /** Returns a solution over the present assets with a weight for every asset. */
  public Solution widen(Solution solution) {
    return isWhole()
        ? solution
        : Solution.restore(
            widen(solution.x()),
            solution.value(),
            solution.lowerBound(),
            solution.status(),
            solution.stopReason());
  }

  /** Returns an asset's place among the present ones, or a negative number if it is absent. */
  int placeOf(int asset) {
    return Arrays.binarySearch(members, asset);
  }
}

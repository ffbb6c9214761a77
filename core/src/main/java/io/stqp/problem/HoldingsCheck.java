package io.stqp.problem;

import static io.stqp.problem.Feasibility.ROUNDING;
import static io.stqp.problem.Feasibility.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Finds the conflicts of max-holdings and buy-in that counting shows. Others take a search. */
final class HoldingsCheck {
  private final Constraints limits;
  private final List<String> labels;
  private final BooleanSupplier stopped;

  /** The weights that a floor keeps positive. */
  private final int[] forced;

  /** The other weights that may be positive. */
  private final int[] optional;

  HoldingsCheck(Constraints limits, List<String> labels, BooleanSupplier stopped) {
    this.stopped = stopped;
    this.limits = limits;
    this.labels = labels;
    forced = indices().filter(i -> limits.minWeight(i) > 0).toArray();
    optional = indices().filter(i -> limits.minWeight(i) == 0 && canBeHeld(i)).toArray();
  }

  /** Returns a message that names a conflict, if there is a plain one. */
  Optional<String> conflict() {
    for (int i : forced) {
      if (!canBeHeld(i)) {
        return Optional.of(
            "min-weight %s makes %s a holding, but its buy-in %s is above its max-weight %s"
                .formatted(
                    text(limits.minWeight(i)),
                    labels.get(i),
                    text(limits.buyIn(i)),
                    text(limits.maxWeight(i))));
      }
    }
    if (forced.length > limits.maxHoldings()) {
      return Optional.of(
          "min-weight makes %s weights positive, but max-holdings is %s"
              .formatted(forced.length, limits.maxHoldings()));
    }
    return sumConflict().or(this::rowConflict);
  }

  /** Takes the fewest holdings whose caps reach 1, and asks whether so many are allowed. */
  private Optional<String> sumConflict() {
    double[] caps = Arrays.stream(optional).mapToDouble(limits::maxWeight).sorted().toArray();
    double[] buyIns = Arrays.stream(optional).mapToDouble(limits::buyIn).sorted().toArray();
    double most = Arrays.stream(forced).mapToDouble(limits::maxWeight).sum();
    double least = Arrays.stream(forced).mapToDouble(this::leastHolding).sum();
    int count = forced.length;
    for (int k = 0; most < 1 - ROUNDING; k++, count++) {
      if (k == optional.length) {
        return Optional.of(
            "buy-in is above max-weight for %s weights, and the others sum to at most %s, but they must sum to 1"
                .formatted(
                    indices().filter(i -> limits.buyIn(i) > limits.maxWeight(i)).count(),
                    text(most)));
      }
      if (count == limits.maxHoldings()) {
        return Optional.of(
            "max-holdings %s and max-weight let the weights sum to at most %s, but they must sum to 1"
                .formatted(count, text(most)));
      }
      most += caps[caps.length - 1 - k];
      least += buyIns[k];
    }
    if (least <= 1 + ROUNDING) {
      return Optional.empty();
    }
    return Optional.of(
        "%s takes at least %s holdings, which buy-in makes sum to at least %s, but they must sum to 1"
            .formatted(count > forced.length ? "max-weight" : "min-weight", count, text(least)));
  }

  private Optional<String> rowConflict() {
    double[] floors =
        indices().mapToDouble(i -> limits.minWeight(i) > 0 ? leastHolding(i) : 0).toArray();
    double[] caps = indices().mapToDouble(i -> canBeHeld(i) ? limits.maxWeight(i) : 0).toArray();
    return new Feasibility(limits.withRanges(floors, caps), labels, stopped)
        .conflict()
        .map(message -> message + " and buy-in");
  }

  private boolean canBeHeld(int index) {
    return limits.maxWeight(index) > 0 && limits.buyIn(index) <= limits.maxWeight(index);
  }

  private double leastHolding(int index) {
    return Math.max(limits.minWeight(index), limits.buyIn(index));
  }

  private IntStream indices() {
    return IntStream.range(0, limits.dimension());
  }
}

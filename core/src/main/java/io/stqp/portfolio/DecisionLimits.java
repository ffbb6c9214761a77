package io.stqp.portfolio;

import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.LimitKind;
import io.stqp.problem.LinearRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * A mandate's limits at one decision. The decision of today must meet them all. A backtest cannot
 * stop for a period that does not, so there they give way, and the period says which did.
 */
final class DecisionLimits {
  private static final String MIN_RETURN = "min-return";

  /** The shares of what is not yet allowed by which turnover is raised, until holdings fit too. */
  private static final double[] TURNOVER_STEPS = {0, 1.0 / 32, 1.0 / 16, 0.125, 0.25, 0.5, 1};

  /**
   * What a search found.
   *
   * @param relaxed the names of the limits that gave way
   */
  record Found<T>(T value, List<String> relaxed) {}

  private record Limit(String name, Consumer<Constraints.Builder> setting) {}

  private final Mandate mandate;
  private final Constraints given;
  private final Universe universe;
  private final double[] mean;
  private final double[] before;
  private final int[] members;

  DecisionLimits(Mandate mandate, Universe universe, double[] mean, double[] before) {
    this.mandate = mandate;
    this.given = mandate.constraints();
    this.universe = universe;
    this.mean = mean;
    this.before = universe.narrow(before);
    this.members =
        IntStream.range(0, given.dimension()).filter(i -> universe.placeOf(i) >= 0).toArray();
  }

  /** Returns all the limits, or throws why they cannot be met. */
  Constraints strict() {
    if (areAsGiven()) {
      return given;
    }
    Constraints others = build(limits(1));
    if (!limitsTurnover()) {
      return others;
    }
    double most = mandate.maxTurnover().orElseThrow();
    double least = others.leastTurnoverFrom(before);
    if (least > most + 1e-9) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "max-turnover is %s, but it takes %.4f to get from current to weights that meet the other limits; investing cash and replacing what must be sold count too",
              most,
              Math.ceil(1e4 * least - 1e-6) / 1e4));
    }
    return others.toBuilder(universe.labels()).maxTurnover(before, most).build();
  }

  /**
   * Searches under as many of the limits as can be met. Caps and turnover are raised as far as they
   * must be; any other limit that conflicts with those before it is set aside.
   *
   * @param search throws {@link InvalidInputException} if no point meets its constraints
   */
  <T> Found<T> lenient(Function<Constraints, T> search) {
    if (areAsGiven()) {
      return new Found<>(search.apply(given), List.of());
    }
    double capFactor = capFactor();
    List<Limit> all = limits(capFactor);
    List<Limit> kept = compatible(all);
    while (true) {
      List<String> relaxed = new ArrayList<>();
      if (capFactor > 1) {
        relaxed.add(LimitKind.MAX_WEIGHT.key());
      }
      all.stream()
          .filter(limit -> !kept.contains(limit))
          .forEach(limit -> relaxed.add(limit.name()));
      try {
        T value = withLeastTurnover(build(kept), search, relaxed);
        return new Found<>(value, relaxed.stream().distinct().toList());
      } catch (InvalidInputException conflict) {
        // Only a search finds some conflicts with max-holdings and buy-in.
        if (kept.isEmpty()) {
          throw conflict;
        }
        kept.remove(kept.size() - 1);
      }
    }
  }

  private <T> T withLeastTurnover(
      Constraints others, Function<Constraints, T> search, List<String> relaxed) {
    if (!limitsTurnover()) {
      return search.apply(others);
    }
    double most = mandate.maxTurnover().orElseThrow();
    double least = Math.min(1, Math.max(most, others.leastTurnoverFrom(before)));
    for (int step = 0; ; step++) {
      double allowed = least + TURNOVER_STEPS[step] * (1 - least);
      try {
        T value =
            search.apply(others.toBuilder(universe.labels()).maxTurnover(before, allowed).build());
        if (allowed > most + 1e-9) {
          relaxed.add(LimitKind.MAX_TURNOVER.key());
        }
        return value;
      } catch (InvalidInputException conflict) {
        if (step == TURNOVER_STEPS.length - 1) {
          throw conflict;
        }
      }
    }
  }

  private boolean areAsGiven() {
    return universe.isWhole() && mandate.minReturn().isEmpty() && !limitsTurnover();
  }

  private boolean limitsTurnover() {
    return mandate.maxTurnover().isPresent() && before.length > 0;
  }

  /**
   * Returns the factor that makes the caps of as many assets as may be held sum to 1, or else 1.
   */
  private double capFactor() {
    double room =
        Arrays.stream(members)
            .mapToDouble(i -> -given.maxWeight(i))
            .sorted()
            .limit(given.maxHoldings())
            .map(cap -> -cap)
            .sum();
    return room > 0 && room < 1 - 1e-12 ? 1 / room : 1;
  }

  private List<Limit> compatible(List<Limit> all) {
    if (canBeMet(all)) {
      return new ArrayList<>(all);
    }
    List<Limit> kept = new ArrayList<>();
    for (Limit limit : all) {
      kept.add(limit);
      if (!canBeMet(kept)) {
        kept.remove(limit);
      }
    }
    return kept;
  }

  private boolean canBeMet(List<Limit> limits) {
    try {
      build(limits);
      return true;
    } catch (InvalidInputException conflict) {
      return false;
    }
  }

  private Constraints build(List<Limit> limits) {
    if (limits.isEmpty()) {
      return Constraints.none(members.length);
    }
    Constraints.Builder builder = Constraints.builder(universe.labels());
    limits.forEach(limit -> limit.setting().accept(builder));
    return builder.build();
  }

  /** Returns the limits other than turnover, those that give way last first. */
  private List<Limit> limits(double capFactor) {
    List<Limit> limits = new ArrayList<>();
    addPerAsset(
        limits, LimitKind.MIN_WEIGHT, (to, k) -> to.minWeight(k, given.minWeight(members[k])));
    addPerAsset(
        limits,
        LimitKind.MAX_WEIGHT,
        (to, k) -> to.maxWeight(k, Math.min(1, capFactor * given.maxWeight(members[k]))));
    if (given.kinds().contains(LimitKind.MAX_HOLDINGS)) {
      limits.add(
          new Limit(LimitKind.MAX_HOLDINGS.key(), to -> to.maxHoldings(given.maxHoldings())));
    }
    addPerAsset(limits, LimitKind.BUY_IN, (to, k) -> to.buyIn(k, given.buyIn(members[k])));
    for (Constraints.Group group : given.groups()) {
      limits.add(new Limit("group '" + group.name() + "'", to -> addGroup(group, to)));
    }
    for (LinearRow row : given.linearRows()) {
      double[] coefficients = universe.narrow(row.coefficients());
      limits.add(
          new Limit(
              "linear limit '" + row.name() + "'",
              to -> to.linear(row.name(), coefficients, row.min(), row.max())));
    }
    mandate
        .minReturn()
        .ifPresent(least -> limits.add(new Limit(MIN_RETURN, to -> addReturn(least, to))));
    return limits;
  }

  private void addPerAsset(
      List<Limit> limits, LimitKind kind, ObjIntConsumer<Constraints.Builder> setting) {
    if (given.kinds().contains(kind)) {
      limits.add(
          new Limit(
              kind.key(),
              to -> IntStream.range(0, members.length).forEach(k -> setting.accept(to, k))));
    }
  }

  private void addGroup(Constraints.Group group, Constraints.Builder builder) {
    List<Integer> present =
        group.members().stream().map(universe::placeOf).filter(place -> place >= 0).toList();
    if (!present.isEmpty()) {
      builder.group(group.name(), present, group.min(), group.max());
    } else if (group.min() > 0) {
      throw new InvalidInputException(
          "group '" + group.name() + "' has a min, but none of its members has prices enough");
    }
  }

  private void addReturn(double least, Constraints.Builder builder) {
    int best =
        IntStream.range(0, mean.length).reduce((a, b) -> mean[b] > mean[a] ? b : a).orElseThrow();
    if (mean[best] < least) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "min-return is a mean return per row, and no asset reaches %s; the highest is %.3g, of %s",
              BigDecimal.valueOf(least).stripTrailingZeros().toPlainString(),
              mean[best],
              universe.labels().get(best)));
    }
    builder.linear(MIN_RETURN, mean, least, Double.POSITIVE_INFINITY);
  }
}

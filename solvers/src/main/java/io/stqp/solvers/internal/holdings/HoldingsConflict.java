package io.stqp.solvers.internal.holdings;

import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.LimitKind;
import io.stqp.problem.LinearRow;
import io.stqp.solvers.internal.search.Watch;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Names the limits that leave no point, by dropping each one that the conflict can do without. */
final class HoldingsConflict {
  private record NamedLimit(String name, Consumer<Constraints.Builder> setting) {}

  private final Constraints constraints;
  private final List<NamedLimit> limits = new ArrayList<>();

  private HoldingsConflict(Constraints constraints) {
    this.constraints = constraints;
    int count = constraints.maxHoldings();
    if (constraints.kinds().contains(LimitKind.MAX_HOLDINGS)) {
      limits.add(new NamedLimit("max-holdings " + count, builder -> builder.maxHoldings(count)));
    }
    add(LimitKind.BUY_IN, builder -> forEach(i -> builder.buyIn(i, constraints.buyIn(i))));
    add(
        LimitKind.MIN_WEIGHT,
        builder -> forEach(i -> builder.minWeight(i, constraints.minWeight(i))));
    add(
        LimitKind.MAX_WEIGHT,
        builder -> forEach(i -> builder.maxWeight(i, constraints.maxWeight(i))));
    for (Constraints.Group group : constraints.groups()) {
      limits.add(
          new NamedLimit(
              "group '" + group.name() + "'",
              builder -> builder.group(group.name(), group.members(), group.min(), group.max())));
    }
    for (LinearRow row : constraints.linearRows()) {
      limits.add(
          new NamedLimit(
              "linear limit '" + row.name() + "'",
              builder -> builder.linear(row.name(), row.coefficients(), row.min(), row.max())));
    }
  }

  /**
   * Returns the error for limits that no point meets.
   *
   * @param leaveNoPoint tells whether a short search shows that of some other limits
   */
  static InvalidInputException of(
      Constraints constraints, Predicate<Constraints> leaveNoPoint, Watch watch) {
    List<String> names = new HoldingsConflict(constraints).narrow(leaveNoPoint, watch);
    return new InvalidInputException(
        "no weights meet these limits together: "
            + String.join(", ", names)
            + "; loosen one of them");
  }

  private List<String> narrow(Predicate<Constraints> leaveNoPoint, Watch watch) {
    for (int k = limits.size() - 1; k >= 0; k--) {
      NamedLimit dropped = limits.remove(k);
      if (!conflict(leaveNoPoint, watch)) {
        limits.add(k, dropped);
      }
    }
    return limits.stream().map(NamedLimit::name).toList();
  }

  private boolean conflict(Predicate<Constraints> leaveNoPoint, Watch watch) {
    Constraints.Builder builder = Constraints.builder(constraints.dimension());
    limits.forEach(limit -> limit.setting().accept(builder));
    try {
      return builder.tryBuild(watch::stopped).map(leaveNoPoint::test).orElse(true);
    } catch (CancellationException undecided) {
      watch.rethrowUnlessStopped(undecided);
      return false;
    }
  }

  private void add(LimitKind kind, Consumer<Constraints.Builder> setting) {
    if (constraints.kinds().contains(kind)) {
      limits.add(new NamedLimit(kind.key(), setting));
    }
  }

  private void forEach(IntConsumer action) {
    IntStream.range(0, constraints.dimension()).forEach(action);
  }
}

package io.stqp.engine.internal.plan;

import io.stqp.format.LabelledVector;
import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Fault;
import io.stqp.scenario.WeightLimit;
import io.stqp.scenario.internal.yaml.Origin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Turns limits by label into constraints by index. */
public final class ConstraintStage {
  private final WeightOrder order;
  private final Constraints.Builder builder;
  private final Faults faults;
  private int groups;
  private int linearRows;

  private ConstraintStage(WeightOrder order, Faults faults) {
    this.order = order;
    this.builder = Constraints.builder(order.labels());
    this.faults = faults;
  }

  /** Returns a scenario's constraints; none if they have a fault. */
  static Constraints run(Draft draft, List<String> labels) {
    List<WeightLimit> limits = draft.scenario().constraints();
    Inputs inputs = draft.inputs();
    return limits.isEmpty()
        ? Constraints.none(labels.size())
        : run(limits, new WeightOrder(labels, inputs::readVector, inputs::warn), draft.faults());
  }

  /**
   * Returns the constraints for limits outside any scenario, or throws their first fault.
   *
   * @param files reads a file of coefficients
   */
  public static Constraints require(
      List<WeightLimit> limits,
      Origin origin,
      List<String> labels,
      Function<Path, LabelledVector> files,
      Consumer<String> warnings) {
    Faults faults = new Faults(List.of(), origin::fault);
    for (WeightLimit limit : limits) {
      if (limit instanceof WeightLimit.MinReturn) {
        faults.add(
            "constraints.min-return",
            "min-return needs mean returns; use portfolio, or a scenario");
      } else if (limit instanceof WeightLimit.MaxTurnover) {
        faults.add(
            "constraints.max-turnover", "max-turnover needs current; use portfolio, or a scenario");
      }
    }
    Constraints constraints = run(limits, new WeightOrder(labels, files, warnings), faults);
    if (faults.inOrder().isEmpty()) {
      return constraints;
    }
    Fault first = faults.inOrder().get(0);
    throw new InvalidInputException(origin.file().isEmpty() ? first.cause() : first.message());
  }

  private static Constraints run(List<WeightLimit> limits, WeightOrder order, Faults faults) {
    Constraints none = Constraints.none(order.labels().size());
    ConstraintStage resolver = new ConstraintStage(order, faults);
    // Limits for all come first, so that those for one label replace them in any order of writing.
    limits.forEach(resolver::addForAll);
    limits.forEach(resolver::addByLabel);
    return faults.touch("constraints")
        ? none
        : faults.attempt("constraints", resolver.builder::build).orElse(none);
  }

  private void addForAll(WeightLimit limit) {
    if (limit instanceof WeightLimit.Floor floor && floor.labels().isEmpty()) {
      faults.check("constraints.min-weight", () -> builder.minWeight(floor.share()));
    } else if (limit instanceof WeightLimit.Cap cap && cap.labels().isEmpty()) {
      faults.check("constraints.max-weight", () -> builder.maxWeight(cap.share()));
    } else if (limit instanceof WeightLimit.BuyIn buyIn && buyIn.labels().isEmpty()) {
      faults.check("constraints.buy-in", () -> builder.buyIn(buyIn.share()));
    } else if (limit instanceof WeightLimit.MaxHoldings holdings) {
      faults.check("constraints.max-holdings", () -> builder.maxHoldings(holdings.count()));
    }
  }

  private void addByLabel(WeightLimit limit) {
    if (limit instanceof WeightLimit.Floor floor) {
      forEach(floor.labels(), "min-weight", i -> builder.minWeight(i, floor.share()));
    } else if (limit instanceof WeightLimit.Cap cap) {
      forEach(cap.labels(), "max-weight", i -> builder.maxWeight(i, cap.share()));
    } else if (limit instanceof WeightLimit.BuyIn buyIn) {
      forEach(buyIn.labels(), "buy-in", i -> builder.buyIn(i, buyIn.share()));
    } else if (limit instanceof WeightLimit.Group group) {
      addGroup(group, "constraints.groups[" + ++groups + "]");
    } else if (limit instanceof WeightLimit.Linear row) {
      addLinear(row, ++linearRows);
    }
  }

  private void forEach(List<String> labels, String key, IntConsumer setting) {
    for (String label : labels) {
      faults.check("constraints." + key + "." + label, () -> setting.accept(order.index(label)));
    }
  }

  private void addGroup(WeightLimit.Group group, String key) {
    List<Integer> members = new ArrayList<>();
    for (int k = 0; k < group.members().size(); k++) {
      String label = group.members().get(k);
      faults.check(key + ".members[" + (k + 1) + "]", () -> members.add(order.index(label)));
    }
    if (!faults.touch(key)) {
      faults.check(key, () -> builder.group(group.name(), members, group.min(), group.max()));
    }
  }

  /** A limit without a name goes by its number. */
  private void addLinear(WeightLimit.Linear row, int number) {
    String key = "constraints.linear[" + number + "]";
    if (faults.touch(key)) {
      return;
    }
    double[] coefficients = order.resolve(row.coefficients(), key + ".coefficients", faults);
    String name = row.name().isEmpty() ? Integer.toString(number) : row.name();
    faults.check(key, () -> builder.linear(name, coefficients, row.min(), row.max()));
  }
}

package io.stqp.engine.internal.plan;

import io.stqp.portfolio.Holdings;
import io.stqp.portfolio.Mandate;
import io.stqp.portfolio.Universe;
import io.stqp.problem.Constraints;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.WeightLimit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Adds the limits that depend on mean returns and on holdings, and applies all to today. */
final class MandateStage {
  private static final String CONSTRAINTS = "constraints";
  private static final String MIN_RETURN = "constraints.min-return";
  private static final String MAX_TURNOVER = "constraints.max-turnover";

  private MandateStage() {}

  /** Returns the scenario's limits on all assets, without those that have a fault. */
  static Mandate run(Draft draft, List<String> labels, Optional<Assets> assets) {
    Scenario scenario = draft.scenario();
    Faults faults = draft.faults();
    Constraints constraints = ConstraintStage.run(draft, labels);
    OptionalDouble minReturn = OptionalDouble.empty();
    OptionalDouble maxTurnover = OptionalDouble.empty();
    for (WeightLimit limit : scenario.constraints()) {
      if (limit instanceof WeightLimit.MinReturn given) {
        minReturn = OptionalDouble.of(given.least());
      } else if (limit instanceof WeightLimit.MaxTurnover given) {
        maxTurnover = OptionalDouble.of(given.most());
      }
    }
    if (minReturn.isPresent() && assets.filter(Assets::hasMeans).isEmpty()) {
      faults.add(MIN_RETURN, "min-return needs a portfolio with mean returns");
      minReturn = OptionalDouble.empty();
    }
    if (maxTurnover.isPresent()
        && scenario.current().isEmpty()
        && !faults.touch("current", "backtest")) {
      if (scenario.backtestWindow().isEmpty()) {
        faults.add(MAX_TURNOVER, "max-turnover needs current, the holdings that it counts from");
      } else {
        draft
            .inputs()
            .warn(
                "without current, max-turnover holds the next period's weights near the last ones of the backtest");
      }
    }
    return new Mandate(constraints, minReturn, maxTurnover);
  }

  /** Returns the constraints of today's decisions; none if they have a fault. */
  static Constraints today(
      Draft draft,
      Mandate mandate,
      Universe universe,
      Optional<Assets> assets,
      Optional<Holdings> current) {
    Constraints none = Constraints.none(universe.size());
    if (draft.faults().touch(CONSTRAINTS)) {
      return none;
    }
    List<String> all = universe.allLabels();
    List<String> lapsed =
        IntStream.range(0, all.size())
            .filter(i -> mandate.constraints().minWeight(i) > 0)
            .mapToObj(all::get)
            .filter(universe.absent()::containsKey)
            .toList();
    if (!lapsed.isEmpty()) {
      draft
          .inputs()
          .warn("min-weight lapses for what cannot be held today: " + WeightOrder.some(lapsed));
    }
    double[] mean = assets.map(known -> known.portfolio().mean()).orElse(new double[0]);
    double[] before = current.map(Holdings::x).orElse(new double[0]);
    return draft
        .faults()
        .attempt(CONSTRAINTS, () -> mandate.at(universe, mean, before))
        .orElse(none);
  }
}

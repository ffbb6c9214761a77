package io.stqp.engine.internal.plan;

import io.stqp.engine.PluginKind;
import io.stqp.engine.internal.plugin.CheckedCounterpart;
import io.stqp.scenario.Grid;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.internal.FaultException;
import io.stqp.study.internal.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes a rule of each counterpart at each point of its grid. */
final class CounterpartStage {
  /**
   * The rules of a scenario.
   *
   * @param gridEnds the first and the last of each counterpart, which are tried before any solve
   */
  record Rules(List<Rule> all, List<List<Rule>> gridEnds) {}

  private CounterpartStage() {}

  static Rules run(Draft draft) {
    List<Rule> all = new ArrayList<>();
    List<List<Rule>> gridEnds = new ArrayList<>();
    List<PluginSpec> specs = draft.scenario().counterparts();
    for (int k = 0; k < specs.size(); k++) {
      List<Rule> grid =
          rules(
              draft, specs.get(k), "counterparts[" + (k + 1) + "]", Grid.MOST_POINTS - all.size());
      all.addAll(grid);
      gridEnds.add(grid.size() <= 2 ? grid : List.of(grid.get(0), grid.get(grid.size() - 1)));
    }
    return new Rules(List.copyOf(all), gridEnds);
  }

  private static List<Rule> rules(Draft draft, PluginSpec spec, String key, int room) {
    Faults faults = draft.faults();
    Optional<GivenArguments> given = draft.arguments(PluginKind.COUNTERPART, spec, key);
    given.ifPresent(arguments -> arguments.requireAll(spec, faults));
    if (given.isEmpty() || faults.touch(key, "read", "labels")) {
      return List.of();
    }
    Scenario scenario = draft.scenario();
    CheckedCounterpart provider =
        new CheckedCounterpart(
            given.get().plugin(), (cause, e) -> new FaultException(scenario.fault(key, cause), e));
    return faults.attempt(key, () -> given.get().combinations(room)).orElse(List.of()).stream()
        .map(arguments -> new Rule(provider, arguments))
        .toList();
  }
}

package io.stqp.engine.internal.plan;

import io.stqp.engine.DataSource;
import io.stqp.engine.InstalledPlugin;
import io.stqp.engine.PluginKind;
import io.stqp.engine.internal.plugin.PluginRegistry;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the stages of planning one scenario share: where they look things up, and note faults. */
record Draft(Scenario scenario, PluginRegistry plugins, Faults faults, Inputs inputs) {
  static Draft of(Scenario scenario, PluginRegistry plugins, DataSource data) {
    Faults faults = new Faults(scenario.faults(), scenario::fault);
    return new Draft(scenario, plugins, faults, new Inputs(scenario, data));
  }

  /** Finds the plugin at a key, and checks the values that it is given. */
  Optional<GivenArguments> arguments(PluginKind kind, PluginSpec spec, String key) {
    if (faults.touch(key + ".type")) {
      return Optional.empty();
    }
    return faults
        .attempt(key + ".type", () -> plugins.find(kind, spec.type()))
        .map(plugin -> GivenArguments.of(plugin, spec, key, inputs, faults));
  }

  /** Returns the installed plugins that the scenario names. */
  List<InstalledPlugin> namedPlugins() {
    return Stream.of(
            Stream.of(plugins.lookUp(PluginKind.MODEL, scenario.model().type())),
            scenario.counterparts().stream()
                .map(spec -> plugins.lookUp(PluginKind.COUNTERPART, spec.type())),
            Stream.of(plugins.lookUp(PluginKind.SOLVER, scenario.solver().type())))
        .flatMap(found -> found.flatMap(Optional::stream))
        .toList();
  }
}

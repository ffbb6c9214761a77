package io.stqp.engine.internal.plan;

import io.stqp.engine.DataSource;
import io.stqp.engine.PluginKind;
import io.stqp.engine.internal.plugin.PluginRegistry;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import java.util.Optional;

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
}

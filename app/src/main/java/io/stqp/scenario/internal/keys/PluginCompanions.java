package io.stqp.scenario.internal.keys;

import io.stqp.scenario.Scenario;
import io.stqp.scenario.ScenarioBuilder;
import io.stqp.scenario.internal.Scalars;
import io.stqp.scenario.internal.form.Forms;
import io.stqp.scenario.internal.form.Key;
import io.stqp.scenario.internal.form.KeySet;
import java.time.Duration;
import java.util.List;

/** The scenario's own keys that stand among the parameters of a plugin. */
public final class PluginCompanions {
  public static final KeySet<Scenario, ScenarioBuilder> MODEL =
      KeySet.of(
          List.of(
              Key.of(
                  "samples",
                  new SamplesForm(),
                  scenario -> Forms.ifAny(scenario.samples()),
                  ScenarioBuilder::samples)));

  public static final KeySet<Scenario, ScenarioBuilder> SOLVER =
      KeySet.of(
          List.of(
              Key.of(Scalars.GAP, Scenario::gap, ScenarioBuilder::gap),
              Key.optional(
                  Scalars.TIME_LIMIT,
                  scenario -> scenario.timeLimit().map(PluginCompanions::seconds),
                  (builder, seconds) ->
                      builder.timeLimit(Duration.ofNanos(Math.round(seconds * 1e9))))));

  private PluginCompanions() {}

  /** A longer limit than a long of nanoseconds can count is read back as that long. */
  private static double seconds(Duration limit) {
    return Math.min(limit.getSeconds() * 1e9 + limit.getNano(), (double) Long.MAX_VALUE) / 1e9;
  }
}

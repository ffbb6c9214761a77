package io.stqp.scenario.internal.keys;

import io.stqp.scenario.PortfolioSpec;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.ScenarioBuilder;
import io.stqp.scenario.internal.Scalars;
import io.stqp.scenario.internal.form.Form;
import io.stqp.scenario.internal.form.Forms;
import io.stqp.scenario.internal.form.Key;
import io.stqp.scenario.internal.form.KeySet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The section {@code backtest}. Its presence alone asks for one. */
final class BacktestKeys {
  record Given(Optional<Integer> window, boolean calibrate, double tradingCost) {}

  static final Form<Given> FORM =
      KeySet.form(
          KeySet.of(
              List.of(
                  Key.optional(
                      Scalars.WINDOW,
                      Given::window,
                      (old, window) ->
                          new Given(Optional.of(window), old.calibrate, old.tradingCost)),
                  Key.of(
                      Scalars.CALIBRATE,
                      Given::calibrate,
                      (old, calibrate) -> new Given(old.window, calibrate, old.tradingCost)),
                  Key.of(
                      Scalars.TRADING_COST,
                      Given::tradingCost,
                      (old, cost) -> new Given(old.window, old.calibrate, cost)))),
          new Given(
              Optional.empty(),
              Scalars.defaultOf(Scalars.CALIBRATE),
              Scalars.defaultOf(Scalars.TRADING_COST)));

  private BacktestKeys() {}

  /** A window that equals the lookback is not written, so that it goes on following it. */
  static Optional<Given> of(Scenario scenario) {
    OptionalInt lookback =
        scenario.portfolio().map(PortfolioSpec::lookback).orElse(OptionalInt.empty());
    boolean follows = lookback.equals(scenario.backtestWindow());
    return Forms.boxed(scenario.backtestWindow())
        .map(
            window ->
                new Given(
                    follows ? Optional.empty() : Optional.of(window),
                    scenario.calibrates(),
                    scenario.tradingCost()));
  }

  static ScenarioBuilder set(ScenarioBuilder builder, Given given) {
    builder.tradingCost(given.tradingCost);
    return given.window.isPresent()
        ? builder.backtest(given.window.get(), given.calibrate)
        : builder.backtest(given.calibrate);
  }
}

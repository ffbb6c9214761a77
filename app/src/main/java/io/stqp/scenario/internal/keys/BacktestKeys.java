package io.stqp.scenario.internal.keys;

import io.stqp.scenario.internal.Scalars;
import io.stqp.scenario.internal.form.Form;
import io.stqp.scenario.internal.form.Key;
import io.stqp.scenario.internal.form.KeySet;
import java.util.List;
import java.util.Optional;

/** The section {@code backtest}. Its presence alone asks for one. */
final class BacktestKeys {
  record Given(int window, boolean calibrate) {}

  static final Form<Given> FORM =
      KeySet.form(
          KeySet.of(
              List.of(
                  Key.optional(
                      Scalars.WINDOW,
                      given -> Optional.of(given.window),
                      (old, window) -> new Given(window, old.calibrate)),
                  Key.of(
                      Scalars.CALIBRATE,
                      Given::calibrate,
                      (old, calibrate) -> new Given(old.window, calibrate)))),
          new Given(Scalars.defaultOf(Scalars.WINDOW), Scalars.defaultOf(Scalars.CALIBRATE)));

  private BacktestKeys() {}
}

package io.stqp.scenario.internal.keys;

import io.stqp.scenario.VectorSource;
import io.stqp.scenario.WeightLimit.Linear;
import io.stqp.scenario.internal.Scalars;
import io.stqp.scenario.internal.form.Condition;
import io.stqp.scenario.internal.form.Form;
import io.stqp.scenario.internal.form.Forms;
import io.stqp.scenario.internal.form.Key;
import io.stqp.scenario.internal.form.KeySet;
import io.stqp.scenario.internal.form.VectorForm;
import java.util.List;
import java.util.Optional;

/** The list {@code constraints.linear}. */
final class LinearLimitKeys {
  private static final Linear BLANK =
      new Linear("", VectorSource.of(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private static final KeySet<Linear, Linear> ROW =
      KeySet.of(
          List.of(
              Key.of(
                  "name",
                  Forms.TEXT,
                  row -> Optional.of(row.name()).filter(name -> !name.isEmpty()),
                  (old, name) -> new Linear(name, old.coefficients(), old.min(), old.max())),
              Key.<Linear, Linear, VectorSource>of(
                      "coefficients",
                      VectorForm.INSTANCE,
                      row -> Optional.of(row.coefficients()),
                      (old, source) -> new Linear(old.name(), source, old.min(), old.max()))
                  .required(),
              Key.optional(
                  Scalars.LINEAR_MIN,
                  row -> Optional.of(row.min()).filter(Double::isFinite),
                  (old, min) -> new Linear(old.name(), old.coefficients(), min, old.max())),
              Key.optional(
                  Scalars.LINEAR_MAX,
                  row -> Optional.of(row.max()).filter(Double::isFinite),
                  (old, max) -> new Linear(old.name(), old.coefficients(), old.min(), max))),
          Condition.atLeastOne(
              List.of(Scalars.LINEAR_MIN.name(), Scalars.LINEAR_MAX.name()),
              "a linear limit needs min or max"));

  static final Form<List<Linear>> FORM = Forms.list(KeySet.form(ROW, BLANK), BLANK, true);

  private LinearLimitKeys() {}
}

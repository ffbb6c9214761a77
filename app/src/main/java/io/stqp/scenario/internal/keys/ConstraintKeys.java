package io.stqp.scenario.internal.keys;

import io.stqp.plugin.Parameter;
import io.stqp.scenario.WeightLimit;
import io.stqp.scenario.internal.Scalars;
import io.stqp.scenario.internal.form.Condition;
import io.stqp.scenario.internal.form.Form;
import io.stqp.scenario.internal.form.Forms;
import io.stqp.scenario.internal.form.Key;
import io.stqp.scenario.internal.form.KeySet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The section {@code constraints}. */
final class ConstraintKeys {
  private static final WeightLimit.Group BLANK = new WeightLimit.Group("", List.of(), 0, 1);

  /** A group is named after its members unless a name follows. */
  private static final KeySet<WeightLimit.Group, WeightLimit.Group> GROUP =
      KeySet.of(
          List.of(
              Key.<WeightLimit.Group, WeightLimit.Group, List<String>>of(
                      "members",
                      Forms.names(1),
                      group -> Optional.of(group.members()),
                      (old, members) ->
                          new WeightLimit.Group(
                              String.join("+", members), members, old.min(), old.max()))
                  .required(),
              Key.of(
                  "name",
                  Forms.TEXT,
                  group -> Optional.of(group.name()).filter(name -> !name.isEmpty()),
                  (old, name) -> new WeightLimit.Group(name, old.members(), old.min(), old.max())),
              Key.of(
                  Scalars.GROUP_MIN,
                  WeightLimit.Group::min,
                  (old, min) -> new WeightLimit.Group(old.name(), old.members(), min, old.max())),
              Key.optional(
                  Scalars.GROUP_MAX,
                  group -> Optional.of(group.max()),
                  (old, max) -> new WeightLimit.Group(old.name(), old.members(), old.min(), max))),
          Condition.atLeastOne(
              List.of(Scalars.GROUP_MIN.name(), Scalars.GROUP_MAX.name()),
              "a group needs min or max"));

  private static final KeySet<List<WeightLimit>, List<WeightLimit>> ALL =
      KeySet.of(
          List.of(
              shares(
                  Scalars.MIN_WEIGHT,
                  WeightLimit.Floor.class,
                  share -> new WeightLimit.Floor(share.labels(), share.value()),
                  floor -> new SharesForm.Share(floor.labels(), floor.share())),
              shares(
                  Scalars.MAX_WEIGHT,
                  WeightLimit.Cap.class,
                  share -> new WeightLimit.Cap(share.labels(), share.value()),
                  cap -> new SharesForm.Share(cap.labels(), cap.share())),
              limits(
                  "groups",
                  WeightLimit.Group.class,
                  Forms.list(KeySet.form(GROUP, BLANK), BLANK, true)),
              limits("linear", WeightLimit.Linear.class, LinearLimitKeys.FORM),
              single(
                  Scalars.MAX_HOLDINGS,
                  WeightLimit.MaxHoldings.class,
                  WeightLimit.MaxHoldings::new,
                  WeightLimit.MaxHoldings::count),
              single(
                  Scalars.MIN_RETURN,
                  WeightLimit.MinReturn.class,
                  WeightLimit.MinReturn::new,
                  WeightLimit.MinReturn::least),
              single(
                  Scalars.MAX_TURNOVER,
                  WeightLimit.MaxTurnover.class,
                  WeightLimit.MaxTurnover::new,
                  WeightLimit.MaxTurnover::most),
              shares(
                  Scalars.BUY_IN,
                  WeightLimit.BuyIn.class,
                  share -> new WeightLimit.BuyIn(share.labels(), share.value()),
                  buyIn -> new SharesForm.Share(buyIn.labels(), buyIn.share()))));

  /** The sound limits stay beside a faulty one, so that the engine checks their labels too. */
  static final Form<List<WeightLimit>> FORM =
      Form.lenient(field -> Optional.of(ALL.read(field, List.of())), ALL::write, ALL::schema);

  private ConstraintKeys() {}

  /** Declares the key that holds all the limits of one kind. */
  private static <L extends WeightLimit> Key<List<WeightLimit>, List<WeightLimit>> limits(
      String name, Class<L> kind, Form<List<L>> form) {
    return Key.of(
        name,
        form,
        all -> Forms.ifAny(all.stream().filter(kind::isInstance).map(kind::cast).toList()),
        (earlier, limits) ->
            Stream.<WeightLimit>concat(earlier.stream(), limits.stream()).toList());
  }

  private static <L extends WeightLimit> Key<List<WeightLimit>, List<WeightLimit>> shares(
      Parameter<Double> parameter,
      Class<L> kind,
      Function<SharesForm.Share, L> limit,
      Function<L, SharesForm.Share> share) {
    Form<List<L>> form =
        new SharesForm(parameter)
            .map(
                shares -> shares.stream().map(limit).toList(),
                limits -> limits.stream().map(share).toList());
    return limits(parameter.name(), kind, form);
  }

  /** Declares a key with one number, of which the last that was set counts. */
  private static <T, L extends WeightLimit> Key<List<WeightLimit>, List<WeightLimit>> single(
      Parameter<T> parameter, Class<L> kind, Function<T, L> limit, Function<L, T> number) {
    Form<List<L>> form =
        Forms.scalar(parameter)
            .map(
                value -> List.of(limit.apply(value)), all -> number.apply(all.get(all.size() - 1)));
    return limits(parameter.name(), kind, form);
  }
}

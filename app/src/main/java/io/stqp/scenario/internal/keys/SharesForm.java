package io.stqp.scenario.internal.keys;

import io.stqp.plugin.Parameter;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.internal.form.Catalogue;
import io.stqp.scenario.internal.form.Form;
import io.stqp.scenario.internal.form.Forms;
import io.stqp.scenario.internal.form.Schemas;
import io.stqp.scenario.internal.yaml.Field;
import io.stqp.scenario.internal.yaml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A share for each weight: a number for all, a map by label, or a list of the two. */
record SharesForm(Parameter<Double> parameter) implements Form<List<SharesForm.Share>> {
  /** The share of each of the labels, or of every weight if none is listed. */
  record Share(List<String> labels, double value) {}

  @Override
  public Optional<List<Share>> read(Field field) {
    List<Share> shares = new ArrayList<>();
    if (!(field.node() instanceof Node.Sequence)) {
      add(field, shares);
    } else if (isBoth(field.items())) {
      field.items().forEach(item -> add(item, shares));
    } else {
      throw new InvalidInputException(
          field.name() + " must be a number, a map by label, or both as in [0.1, {bonds: 0.4}]");
    }
    return Optional.of(shares);
  }

  private static boolean isBoth(List<Field> items) {
    return items.size() == 2
        && items.get(0).node() instanceof Node.Scalar
        && items.get(1).node() instanceof Node.Mapping;
  }

  private void add(Field field, List<Share> shares) {
    if (!(field.node() instanceof Node.Mapping)) {
      shares.add(new Share(List.of(), field.as(parameter)));
      return;
    }
    for (Field entry : field.entries().fields()) {
      entry
          .read(Forms.scalar(parameter)::read)
          .ifPresent(value -> shares.add(new Share(List.of(entry.name()), value)));
    }
  }

  /** A later share replaces an earlier one for the same weights. */
  @Override
  public Object write(List<Share> shares) {
    Optional<Double> forAll = Optional.empty();
    Map<String, Double> byLabel = new LinkedHashMap<>();
    for (Share share : shares) {
      forAll = share.labels.isEmpty() ? Optional.of(share.value) : forAll;
      share.labels.forEach(label -> byLabel.put(label, share.value));
    }
    if (forAll.isEmpty()) {
      return byLabel;
    }
    return byLabel.isEmpty() ? forAll.get() : List.of(forAll.get(), byLabel);
  }

  @Override
  public Map<String, Object> schema(Catalogue plugins) {
    Map<String, Object> forAll = Schemas.of(parameter);
    Map<String, Object> byLabel = Schemas.map("type", "object", "additionalProperties", forAll);
    Map<String, Object> both =
        Schemas.map(
            "type", "array", "items", List.of(forAll, byLabel), "minItems", 2, "maxItems", 2);
    return Schemas.anyOf(List.of(forAll, byLabel, both));
  }
}

package io.stqp.scenario.internal.form;

import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.VectorSource;
import io.stqp.scenario.internal.Words;
import io.stqp.scenario.internal.yaml.Field;
import io.stqp.scenario.internal.yaml.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A number for each weight: a list, a map by label, or a file. */
public final class VectorForm implements Form<VectorSource> {
  public static final VectorForm INSTANCE = new VectorForm(false);

  /** Also takes 60% for 0.6, if every number is written so. */
  public static final VectorForm WITH_PERCENT = new VectorForm(true);

  private static final String PERCENTAGE = "^\\d+(\\.\\d+)? ?%$";

  private final boolean takesPercent;

  private VectorForm(boolean takesPercent) {
    this.takesPercent = takesPercent;
  }

  @Override
  public Optional<VectorSource> read(Field field) {
    if (field.node() instanceof Node.Sequence list) {
      requireAny(field, list.items().size());
      return Optional.of(
          VectorSource.of(
              areInPercent(list.items())
                  ? field.items().stream().mapToDouble(VectorForm::share).toArray()
                  : Forms.numbers(list, field.name() + ", entry ")));
    }
    if (field.node() instanceof Node.Scalar) {
      if (Words.isNumber(field.text())) {
        throw new InvalidInputException(
            field.name() + " must be a list, a map by label or a file, but is one number");
      }
      return Optional.of(VectorSource.file(field.path()));
    }
    requireAny(field, field.entries().fields().size());
    boolean percent = areInPercent(field.entries().fields().stream().map(Field::node).toList());
    Map<String, Double> values = new HashMap<>();
    for (Field entry : field.entries().fields()) {
      entry
          .read(value -> Optional.of(percent ? share(value) : value.number()))
          .ifPresent(number -> values.put(entry.name(), number));
    }
    return Optional.of(VectorSource.of(values));
  }

  private boolean areInPercent(List<Node> cells) {
    return takesPercent
        && cells.stream()
            .allMatch(
                cell -> cell instanceof Node.Scalar scalar && scalar.text().matches(PERCENTAGE));
  }

  private static double share(Field percentage) {
    return new BigDecimal(percentage.text().replace("%", "").strip())
        .movePointLeft(2)
        .doubleValue();
  }

  private static void requireAny(Field field, int count) {
    if (count == 0) {
      throw new InvalidInputException(field.name() + " is empty; give at least one");
    }
  }

  @Override
  public Object write(VectorSource source) {
    if (source instanceof VectorSource.Inline inline) {
      return inline.values();
    }
    return source instanceof VectorSource.ByLabel byLabel
        ? byLabel.values()
        : ((VectorSource.File) source).path();
  }

  @Override
  public Map<String, Object> schema(Catalogue plugins) {
    List<Map<String, Object>> forms = new ArrayList<>(listAndMap(Schemas.number("number")));
    if (takesPercent) {
      forms.addAll(listAndMap(Schemas.map("type", "string", "pattern", PERCENTAGE)));
    }
    forms.add(Schemas.PATH);
    return Schemas.anyOf(forms);
  }

  private static List<Map<String, Object>> listAndMap(Map<String, Object> number) {
    return List.of(
        Schemas.list(number, 1),
        Schemas.map("type", "object", "additionalProperties", number, "minProperties", 1));
  }
}

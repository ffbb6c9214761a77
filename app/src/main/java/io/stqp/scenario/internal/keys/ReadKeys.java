package io.stqp.scenario.internal.keys;

import io.stqp.format.ReadOptions;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.internal.form.Form;
import io.stqp.scenario.internal.form.Key;
import io.stqp.scenario.internal.form.KeySet;
import io.stqp.scenario.internal.form.Schemas;
import io.stqp.scenario.internal.yaml.Field;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The section {@code read}, whose keys {@link ReadOptions} declares. */
final class ReadKeys {
  /** The settings that name several columns, with commas between them or as a list. */
  private static final Set<String> LISTS = Set.of("asset-columns", "ignore-columns");

  static final Form<ReadOptions> FORM =
      KeySet.form(
          KeySet.of(ReadOptions.settings().stream().map(ReadKeys::key).toList()),
          ReadOptions.defaults());

  private ReadKeys() {}

  private static Key<ReadOptions, ReadOptions> key(ReadOptions.Setting setting) {
    String name = setting.key();
    Map<String, Object> schema = Schemas.map("description", setting.description());
    Function<Field, String> reader = Field::text;
    if (LISTS.contains(name)) {
      schema.putAll(Schemas.anyOf(List.of(Schemas.TEXT, Schemas.list(Schemas.TEXT, 1))));
      reader = ReadKeys::joined;
    } else {
      schema.putAll(setting.choices().isEmpty() ? Schemas.TEXT : Schemas.words(setting.choices()));
    }
    return Key.of(
        name,
        Form.of(reader, text -> text, schema),
        options -> Optional.ofNullable(options.asMap().get(name)),
        (options, value) -> options.with(name, value));
  }

  private static String joined(Field field) {
    List<String> columns = field.oneOrMany().stream().map(Field::text).toList();
    if (columns.isEmpty()) {
      throw new InvalidInputException(field.name() + " is empty; list at least one column");
    }
    return String.join(",", columns);
  }
}

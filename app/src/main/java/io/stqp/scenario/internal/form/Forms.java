package io.stqp.scenario.internal.form;

import io.stqp.plugin.Parameter;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.internal.Words;
import io.stqp.scenario.internal.yaml.Field;
import io.stqp.scenario.internal.yaml.Node;
import io.stqp.scenario.internal.yaml.YamlException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The forms of the simple values that occur all over a scenario. */
public final class Forms {
  public static final Form<String> TEXT = Form.of(Field::text, text -> text, Schemas.TEXT);
  public static final Form<Path> PATH = Form.of(Field::path, path -> path, Schemas.PATH);

  private Forms() {}

  public static <T> Form<T> scalar(Parameter<T> parameter) {
    return Form.lenient(
        field -> Optional.of(field.as(parameter)),
        value -> value,
        plugins -> Schemas.of(parameter));
  }

  /** Returns the form of a list of names, whose repeats the owner refuses. */
  public static Form<List<String>> names(int fewest) {
    return Form.of(Field::texts, names -> names, Schemas.distinctTexts(fewest));
  }

  /**
   * Returns the form of a list.
   *
   * @param faulty stands in for a faulty entry, so that the later ones keep their numbers
   */
  public static <T> Form<List<T>> list(Form<T> entry, T faulty, boolean mayBeEmpty) {
    return Form.lenient(
        field -> {
          List<Field> items = field.items();
          if (items.isEmpty() && !mayBeEmpty) {
            throw new InvalidInputException(field.name() + " is empty; list at least one");
          }
          return Optional.of(
              items.stream().map(item -> item.read(entry::read).orElse(faulty)).toList());
        },
        values -> values.stream().map(entry::write).toList(),
        plugins -> Schemas.list(entry.schema(plugins), mayBeEmpty ? 0 : 1));
  }

  /** Returns a list for a key's getter: nothing if it is empty. */
  public static <T> Optional<List<T>> ifAny(List<T> values) {
    return values.isEmpty() ? Optional.empty() : Optional.of(values);
  }

  /** Returns a number for a key's getter. */
  public static Optional<Integer> boxed(OptionalInt number) {
    return number.isPresent() ? Optional.of(number.getAsInt()) : Optional.empty();
  }

  /** Reads a list of numbers. Messages call each by the prefix and its place in the list. */
  public static double[] numbers(Node.Sequence list, String prefix) {
    double[] numbers = new double[list.items().size()];
    for (int k = 0; k < numbers.length; k++) {
      numbers[k] = number(list.items().get(k), prefix + (k + 1));
    }
    return numbers;
  }

  /** Reads one entry of a list of numbers. */
  public static double number(Node item, String name) {
    if (!(item instanceof Node.Scalar scalar)) {
      throw new YamlException(item, name + " must be a number");
    }
    try {
      return Words.number(name, scalar.text());
    } catch (InvalidInputException e) {
      throw new YamlException(item, String.valueOf(e.getMessage()));
    }
  }
}

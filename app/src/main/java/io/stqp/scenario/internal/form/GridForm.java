package io.stqp.scenario.internal.form;

import io.stqp.plugin.Parameter;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Grid;
import io.stqp.scenario.internal.Scalars;
import io.stqp.scenario.internal.yaml.Field;
import io.stqp.scenario.internal.yaml.Node;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A number, a list of numbers or a range.
 *
 * @param parameter describes each number in the schema; the grid's owner checks them
 */
public record GridForm(Parameter<?> parameter) implements Form<Grid> {
  private static final int FEWEST_IN_RANGE = 5;

  private record Steps(double from, double to, double step) {}

  private static final Form<Steps> RANGE =
      KeySet.form(
          KeySet.of(
              List.of(
                  Key.of(
                      Scalars.FROM, Steps::from, (old, from) -> new Steps(from, old.to, old.step)),
                  Key.of(Scalars.TO, Steps::to, (old, to) -> new Steps(old.from, to, old.step)),
                  Key.of(
                      Scalars.STEP,
                      Steps::step,
                      (old, step) -> new Steps(old.from, old.to, step)))),
          new Steps(0, 0, 1));

  @Override
  public Optional<Grid> read(Field field) {
    return readGrid(field);
  }

  @Override
  public Object write(Grid grid) {
    return writeGrid(grid);
  }

  @Override
  public Map<String, Object> schema(Catalogue plugins) {
    Map<String, Object> one = Schemas.of(parameter);
    return Schemas.map(
        "description",
        parameter.description(),
        "anyOf",
        List.of(one, Schemas.list(one, 1), RANGE.schema(plugins)));
  }

  static Optional<Grid> readGrid(Field field) {
    if (field.node() instanceof Node.Scalar) {
      return Optional.of(Grid.of(field.number()));
    }
    if (field.node() instanceof Node.Sequence list) {
      return Optional.of(Grid.of(Forms.numbers(list, field.name() + ", entry ")));
    }
    return RANGE.read(field).map(steps -> Grid.range(steps.from, steps.to, steps.step));
  }

  static Object writeGrid(Grid grid) {
    return asRange(grid.values()).map(RANGE::write).orElse(grid.values());
  }

  /** Returns the range that gives exactly these values, if they are many and there is one. */
  private static Optional<Steps> asRange(List<Double> values) {
    if (values.size() < FEWEST_IN_RANGE || !values.stream().allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    double from = values.get(0);
    double to = values.get(values.size() - 1);
    double step =
        BigDecimal.valueOf(values.get(1)).subtract(BigDecimal.valueOf(from)).doubleValue();
    try {
      return Optional.of(new Steps(from, to, step))
          .filter(steps -> Grid.range(from, to, step).values().equals(values));
    } catch (InvalidInputException notRising) {
      return Optional.empty();
    }
  }
}

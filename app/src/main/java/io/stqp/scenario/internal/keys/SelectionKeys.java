package io.stqp.scenario.internal.keys;

import io.stqp.format.TableSelection;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.PortfolioSpec;
import io.stqp.scenario.internal.Scalars;
import io.stqp.scenario.internal.Words;
import io.stqp.scenario.internal.form.Form;
import io.stqp.scenario.internal.form.Forms;
import io.stqp.scenario.internal.form.Key;
import io.stqp.scenario.internal.form.Schemas;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The keys under {@code portfolio} that choose a part of a table. */
final class SelectionKeys {
  private static final String CHANGING = "changing";

  static final List<Key<PortfolioSpec, PortfolioSpec>> ALL =
      List.of(
          key(
              "assets",
              Forms.names(1),
              chosen -> Forms.ifAny(chosen.assets()),
              SelectionKeys::withSomeAssets),
          key(
              "exclude",
              Forms.names(0),
              chosen -> Forms.ifAny(chosen.exclude()),
              TableSelection::withExclude),
          key("benchmark", Forms.TEXT, TableSelection::benchmark, TableSelection::withBenchmark),
          key("from", day(false), TableSelection::from, TableSelection::withFrom),
          key("to", day(true), TableSelection::to, TableSelection::withTo),
          key(
              Scalars.UNIVERSE.name(),
              Forms.scalar(Scalars.UNIVERSE),
              chosen -> chosen.keepsGaps() ? Optional.of(CHANGING) : Optional.empty(),
              (chosen, universe) -> chosen.withGaps(universe.equals(CHANGING))),
          Key.optional(
              Scalars.LOOKBACK, spec -> Forms.boxed(spec.lookback()), PortfolioSpec::withLookback));

  private SelectionKeys() {}

  /** Returns the rules about these keys, given the schema of a portfolio that has a table. */
  static Map<String, Object> rules(Map<String, Object> hasRows) {
    Map<String, Object> excludes = Schemas.has("exclude", Schemas.map("minItems", 1));
    List<Map<String, Object>> any = new ArrayList<>();
    Stream.of("assets", "benchmark", "from", "to", Scalars.LOOKBACK.name())
        .forEach(name -> any.add(Schemas.has(name)));
    any.addAll(List.of(excludes, Schemas.says(Scalars.UNIVERSE.name(), CHANGING)));
    return Schemas.map(
        "allOf",
        List.of(
            Schemas.implies(Schemas.anyOf(any), hasRows),
            Schemas.implies(Schemas.has("assets"), Schemas.not(excludes))));
  }

  private static TableSelection withSomeAssets(TableSelection selection, List<String> names) {
    if (names.isEmpty()) {
      throw new InvalidInputException(
          "assets is empty; list at least one, or leave it out for all");
    }
    return selection.withAssets(names);
  }

  private static <T> Key<PortfolioSpec, PortfolioSpec> key(
      String name,
      Form<T> form,
      Function<TableSelection, Optional<T>> getter,
      BiFunction<TableSelection, T, TableSelection> setter) {
    return Key.of(
        name,
        form,
        spec -> getter.apply(spec.selection()),
        (spec, value) -> spec.withSelection(setter.apply(spec.selection(), value)));
  }

  /** A month or a year stands for its first day, or for its last. */
  private static Form<LocalDate> day(boolean last) {
    return Form.of(
        field -> Words.day(field.name(), field.text(), last),
        LocalDate::toString,
        Schemas.map(
            "type",
            List.of("string", "integer"),
            "pattern",
            "^\\d{4}(-\\d\\d){0,2}$",
            "minimum",
            1000,
            "maximum",
            9999));
  }
}

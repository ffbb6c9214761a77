package io.stqp.scenario.internal.keys;

import io.stqp.portfolio.Shrinkage;
import io.stqp.scenario.MatrixSource;
import io.stqp.scenario.PortfolioSpec;
import io.stqp.scenario.internal.Scalars;
import io.stqp.scenario.internal.form.Condition;
import io.stqp.scenario.internal.form.Form;
import io.stqp.scenario.internal.form.Forms;
import io.stqp.scenario.internal.form.GridForm;
import io.stqp.scenario.internal.form.Key;
import io.stqp.scenario.internal.form.KeySet;
import io.stqp.scenario.internal.form.MatrixForm;
import io.stqp.scenario.internal.form.Schemas;
import io.stqp.scenario.internal.yaml.Field;
import io.stqp.scenario.internal.yaml.Node;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The section {@code portfolio}. */
public final class PortfolioKeys {
  private static final String MINIMUM_VARIANCE = "minimum-variance";

  private static final PortfolioSpec BLANK = PortfolioSpec.covariance(MatrixSource.identity(1));

  private static final Key<PortfolioSpec, PortfolioSpec> PRICES =
      table("prices", PortfolioSpec.Quantity.PRICES);
  private static final Key<PortfolioSpec, PortfolioSpec> RETURNS =
      table("returns", PortfolioSpec.Quantity.RETURNS);
  private static final Key<PortfolioSpec, PortfolioSpec> MOMENTS =
      Key.of(
          "moments",
          Forms.PATH,
          spec -> data(spec, PortfolioSpec.Moments.class).map(PortfolioSpec.Moments::file),
          (blank, file) -> PortfolioSpec.moments(file));
  private static final Key<PortfolioSpec, PortfolioSpec> COVARIANCE =
      Key.of(
          "covariance",
          MatrixForm.INSTANCE,
          spec -> data(spec, PortfolioSpec.Covariance.class).map(PortfolioSpec.Covariance::matrix),
          (blank, matrix) -> PortfolioSpec.covariance(matrix));
  private static final Key<PortfolioSpec, PortfolioSpec> MEAN =
      new Key<>(
          "mean",
          false,
          (field, spec) ->
              data(spec, PortfolioSpec.Covariance.class)
                  .map(given -> withMean(given.matrix(), field)),
          spec -> data(spec, PortfolioSpec.Covariance.class).flatMap(PortfolioKeys::mean),
          plugins ->
              Schemas.anyOf(List.of(Schemas.PATH, Schemas.list(Schemas.number("number"), 0))));

  /** Each starts a portfolio afresh, so they are read first. */
  private static final List<Key<PortfolioSpec, PortfolioSpec>> SOURCES =
      List.of(PRICES, RETURNS, MOMENTS, COVARIANCE);

  private static final List<Key<PortfolioSpec, PortfolioSpec>> SETTINGS =
      List.of(
          MEAN,
          Key.of(
              Scalars.OBJECTIVE,
              spec ->
                  spec.riskAversion().isEmpty()
                      ? MINIMUM_VARIANCE
                      : Scalars.defaultOf(Scalars.OBJECTIVE),
              (spec, objective) ->
                  objective.equals(MINIMUM_VARIANCE) ? spec.withMinimumVariance() : spec),
          Key.of(
              Scalars.RISK_AVERSION.name(),
              new GridForm(Scalars.RISK_AVERSION),
              PortfolioSpec::riskAversion,
              PortfolioSpec::withRiskAversion),
          Key.optional(
              Scalars.HORIZON,
              spec -> spec.hasHorizon() ? Optional.of(spec.horizon()) : Optional.empty(),
              PortfolioSpec::withHorizon),
          Key.of(
              Scalars.SHRINKAGE,
              spec -> spec.shrinkage().name().toLowerCase(Locale.ROOT).replace('_', '-'),
              (spec, word) -> spec.withShrinkage(shrinkage(word))),
          Key.optional(
              Scalars.ROWS_PER_YEAR,
              spec -> spec.rowsPerYear().stream().boxed().findFirst(),
              PortfolioSpec::withRowsPerYear));

  static final Form<PortfolioSpec> FORM =
      KeySet.form(
          KeySet.of(
              Stream.of(SOURCES, SelectionKeys.ALL, SETTINGS).flatMap(List::stream).toList(),
              Condition.exactlyOne(KeySet.of(SOURCES).names()),
              Condition.onlyWith(MEAN.name(), COVARIANCE.name()),
              Condition.notWith(
                  Scalars.RISK_AVERSION.name(), Scalars.OBJECTIVE.name(), MINIMUM_VARIANCE),
              Condition.ofEngine(
                  plugins ->
                      Schemas.implies(
                          Schemas.has(
                              Scalars.SHRINKAGE.name(), Schemas.not(Schemas.map("const", "none"))),
                          hasRows())),
              Condition.ofEngine(plugins -> SelectionKeys.rules(hasRows())),
              Condition.ofEngine(plugins -> meanVarianceHasAMean())),
          BLANK);

  private PortfolioKeys() {}

  /** Returns the place of a portfolio's data in a scenario, such as {@code portfolio.prices}. */
  public static String placeOfData(PortfolioSpec spec) {
    return "portfolio."
        + SOURCES.stream()
            .filter(key -> key.writer().apply(spec).isPresent())
            .findFirst()
            .orElseThrow()
            .name();
  }

  /** Returns the method that a value of {@code shrinkage} names. */
  public static Shrinkage shrinkage(String word) {
    return Shrinkage.valueOf(
        Scalars.SHRINKAGE.check(word).toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Returns the schema of a portfolio with prices or returns. */
  static Map<String, Object> hasRows() {
    return Schemas.anyOf(List.of(Schemas.has(PRICES.name()), Schemas.has(RETURNS.name())));
  }

  private static Map<String, Object> meanVarianceHasAMean() {
    Map<String, Object> mean = Schemas.has(MEAN.name(), Schemas.map("minItems", 1));
    return Schemas.implies(
        Schemas.has(COVARIANCE.name()),
        Schemas.anyOf(List.of(mean, Schemas.says(Scalars.OBJECTIVE.name(), MINIMUM_VARIANCE))));
  }

  private static Key<PortfolioSpec, PortfolioSpec> table(
      String name, PortfolioSpec.Quantity quantity) {
    return Key.of(
        name,
        new SeriesForm(quantity),
        spec ->
            data(spec, PortfolioSpec.Series.class).filter(series -> series.quantity() == quantity),
        (blank, series) -> PortfolioSpec.of(series));
  }

  private static <D extends PortfolioSpec.Data> Optional<D> data(
      PortfolioSpec spec, Class<D> kind) {
    return Optional.of(spec.data()).filter(kind::isInstance).map(kind::cast);
  }

  private static PortfolioSpec withMean(MatrixSource covariance, Field mean) {
    return mean.node() instanceof Node.Sequence list
        ? PortfolioSpec.covariance(covariance, Forms.numbers(list, "mean, entry "))
        : PortfolioSpec.covariance(covariance, mean.path());
  }

  private static Optional<?> mean(PortfolioSpec.Covariance given) {
    return given.meanFile().isPresent() ? given.meanFile() : Forms.ifAny(given.mean());
  }
}

package io.stqp.scenario;

import io.stqp.plugin.Parameter;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.internal.Keys;
import io.stqp.scenario.internal.Node;
import java.util.List;
import java.util.Optional;

/** Reads the sections {@code portfolio}, {@code constraints} and {@code backtest}. */
final class PortfolioReader {
  private static final List<String> SOURCES = List.of("prices", "returns", "moments", "covariance");
  private static final List<String> KEYS =
      List.of(
          "prices",
          "returns",
          "moments",
          "covariance",
          "mean",
          "objective",
          "risk-aversion",
          "horizon",
          "shrinkage");

  private PortfolioReader() {}

  static void portfolio(Field field, ScenarioBuilder builder) {
    int faultsBefore = field.origin().faults().size();
    Section section = field.entries(KEYS);
    boolean misspelt = field.origin().faults().size() > faultsBefore;
    List<String> sources = SOURCES.stream().filter(section::has).toList();
    if (sources.size() > 1 || (sources.isEmpty() && !misspelt)) {
      field.refuse(field.key(), "portfolio needs exactly one of " + String.join(", ", SOURCES));
    }
    if (!section.has("covariance")) {
      section.ifPresent("mean", mean -> mean.refuse(mean.key(), "mean goes with covariance only"));
    }
    Optional<PortfolioSpec> portfolio =
        sources.size() == 1
            ? section.optional(sources.get(0), source -> data(source, section))
            : Optional.empty();
    portfolio = objective(section, portfolio);
    Optional<Integer> horizon = section.optional(Keys.HORIZON);
    if (horizon.isPresent()) {
      portfolio = portfolio.map(given -> given.withHorizon(horizon.get()));
    }
    if (section.optional(Keys.SHRINKAGE).equals(Optional.of("ledoit-wolf"))) {
      portfolio = portfolio.map(PortfolioSpec::withShrinkage);
    }
    portfolio.ifPresent(builder::portfolio);
  }

  private static Optional<PortfolioSpec> data(Field source, Section section) {
    return switch (source.name()) {
      case "prices" -> Optional.of(PortfolioSpec.prices(ValueReader.path(source)));
      case "returns" -> Optional.of(PortfolioSpec.returns(ValueReader.path(source)));
      case "moments" -> Optional.of(PortfolioSpec.moments(ValueReader.path(source)));
      default -> ValueReader.matrix(source).flatMap(covariance -> withMean(covariance, section));
    };
  }

  private static Optional<PortfolioSpec> withMean(MatrixSource covariance, Section section) {
    if (!section.has("mean")) {
      return Optional.of(PortfolioSpec.covariance(covariance));
    }
    return section.optional(
        "mean",
        mean ->
            Optional.of(
                mean.node() instanceof Node.Sequence list
                    ? PortfolioSpec.covariance(
                        covariance, ValueReader.numbers(list, "mean, entry "))
                    : PortfolioSpec.covariance(covariance, ValueReader.path(mean))));
  }

  private static Optional<PortfolioSpec> objective(
      Section section, Optional<PortfolioSpec> portfolio) {
    String key = Keys.RISK_AVERSION.name();
    if (section.optional(Keys.OBJECTIVE).equals(Optional.of("minimum-variance"))) {
      section.ifPresent(key, at -> at.refuse(at.key(), "minimum-variance takes no risk-aversion"));
      return portfolio.map(PortfolioSpec::withMinimumVariance);
    }
    if (!section.has(key)) {
      return portfolio;
    }
    return section.optional(
        key,
        at -> ValueReader.grid(at).flatMap(grid -> portfolio.map(p -> p.withRiskAversion(grid))));
  }

  static void constraints(Field field, ScenarioBuilder builder) {
    Section section = field.entries(List.of("min-weight", "max-weight", "groups"));
    section.ifPresent("min-weight", limit -> limits(limit, Keys.MIN_WEIGHT, builder));
    section.ifPresent("max-weight", limit -> limits(limit, Keys.MAX_WEIGHT, builder));
    section.ifPresent(
        "groups", groups -> groups.items().forEach(item -> item.read(at -> group(at, builder))));
  }

  private static void limits(Field field, Parameter<Double> side, ScenarioBuilder builder) {
    if (!(field.node() instanceof Node.Mapping)) {
      builder.constraint(limit(side, List.of(), field));
      return;
    }
    for (Field entry : field.entries().fields()) {
      entry.read(share -> builder.constraint(limit(side, List.of(share.name()), share)));
    }
  }

  private static WeightLimit limit(Parameter<Double> side, List<String> labels, Field share) {
    return side.equals(Keys.MIN_WEIGHT)
        ? new WeightLimit.Floor(labels, share.as(side))
        : new WeightLimit.Cap(labels, share.as(side));
  }

  private static void group(Field field, ScenarioBuilder builder) {
    Section section = field.entries(List.of("name", "members", "min", "max"));
    section.require("members");
    Optional<List<String>> members = section.optional("members", at -> Optional.of(at.texts()));
    Optional<String> name = section.optional("name", at -> Optional.of(at.text()));
    double min = section.optional(Keys.GROUP_MIN).orElse(0.0);
    double max = section.optional(Keys.GROUP_MAX).orElse(1.0);
    if (!section.has("min") && !section.has("max")) {
      throw new InvalidInputException("a group needs min or max");
    }
    members.ifPresent(
        labels ->
            builder.constraint(
                WeightLimit.group(name.orElse(String.join("+", labels)), labels, min, max)));
  }

  static void backtest(Field field, ScenarioBuilder builder) {
    Section section = field.entries(Keys.names(Keys.BACKTEST));
    builder.backtest(
        section.optional(Keys.WINDOW).orElse(Keys.defaultOf(Keys.WINDOW)),
        section.optional(Keys.CALIBRATE).orElse(false));
  }
}

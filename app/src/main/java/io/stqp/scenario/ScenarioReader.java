package io.stqp.scenario;

import io.stqp.format.ReadOptions;
import io.stqp.format.TextFiles;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.internal.Keys;
import io.stqp.scenario.internal.Node;
import io.stqp.scenario.internal.YamlException;
import io.stqp.scenario.internal.YamlTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads a YAML file into a draft, which keeps every fault that shows without the plugins. */
final class ScenarioReader {
  static final List<String> KEYS =
      List.of(
          "version",
          "name",
          "seed",
          "instances",
          "replications",
          "labels",
          "model",
          "counterparts",
          "evaluation",
          "solver",
          "portfolio",
          "constraints",
          "backtest",
          "read");

  private static final int MOST_BYTES = 32 << 20;

  /** Stands in for a faulty counterpart, so that the later ones keep their numbers. */
  private static final PluginSpec FAULTY = PluginSpec.of("");

  private final ScenarioBuilder builder;

  private ScenarioReader(ScenarioBuilder builder) {
    this.builder = builder;
  }

  static Scenario read(Path file) {
    Origin origin = new Origin(file);
    ScenarioBuilder builder = new ScenarioBuilder(origin);
    builder.name(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
    try {
      Node document =
          YamlTree.parse(
              TextFiles.read(file, MOST_BYTES, origin::warn),
              e -> origin.refuse("yaml", e.line(), e.column(), String.valueOf(e.getMessage())));
      Field.root(document, origin).read(new ScenarioReader(builder)::scenario);
    } catch (YamlException e) {
      origin.refuse("", e.line(), e.column(), String.valueOf(e.getMessage()));
    } catch (InvalidInputException e) {
      origin.refuse("", 0, 0, String.valueOf(e.getMessage()));
    }
    return new Scenario(builder);
  }

  private void scenario(Field root) {
    // A later version may have other keys, so nothing else is judged before the version.
    for (Field field : root.entries().fields()) {
      if (field.name().equals("version")) {
        requireVersion(field);
      }
    }
    Section top = root.entries(KEYS);
    top.require("model", "counterparts");
    top.ifPresent("name", field -> builder.name(field.text()));
    top.ifPresent("seed", field -> builder.seed(field.whole()));
    top.ifPresent(Keys.INSTANCES, builder::instances);
    top.ifPresent(Keys.REPLICATIONS, builder::replications);
    top.ifPresent("labels", field -> builder.labels(field.texts()));
    top.ifPresent("model", this::model);
    top.ifPresent("counterparts", this::counterparts);
    top.ifPresent("evaluation", this::evaluation);
    top.ifPresent("solver", this::solver);
    top.ifPresent("portfolio", field -> PortfolioReader.portfolio(field, builder));
    top.ifPresent("constraints", field -> PortfolioReader.constraints(field, builder));
    top.ifPresent("backtest", field -> PortfolioReader.backtest(field, builder));
    top.ifPresent("read", this::readOptions);
  }

  private static void requireVersion(Field field) {
    if (!(field.node() instanceof Node.Scalar scalar && scalar.text().matches("1(\\.0)?"))) {
      throw new YamlException(
          field.node(),
          "this release reads scenarios of version 1 only; a later version needs a later stqp");
    }
  }

  private void model(Field field) {
    builder.model(ValueReader.plugin(field, "", Set.of("samples")));
    if (field.node() instanceof Node.Mapping) {
      field.entries().ifPresent("samples", this::samples);
    }
  }

  private void samples(Field field) {
    List<Field> items = field.node() instanceof Node.Scalar ? List.of(field) : field.items();
    if (items.isEmpty()) {
      throw new InvalidInputException("samples is empty; list matrix files or give a glob");
    }
    List<MatrixSource> samples = new ArrayList<>();
    for (Field item : items) {
      item.read(entry -> samples.addAll(matrices(entry)));
    }
    builder.samples(samples);
  }

  private static List<MatrixSource> matrices(Field field) {
    if (field.node() instanceof Node.Scalar
        && Globs.firstWildcard(field.text()) >= 0
        && !Files.exists(ValueReader.path(field))) {
      return MatrixSource.files(ValueReader.folder(field), field.text());
    }
    return ValueReader.matrix(field).stream().toList();
  }

  private void counterparts(Field field) {
    List<Field> items = field.items();
    if (items.isEmpty()) {
      throw new InvalidInputException("counterparts is empty; list at least one");
    }
    for (Field item : items) {
      int index = builder.counterparts.size();
      builder.counterpart(FAULTY);
      item.read(entry -> builder.counterparts.set(index, ValueReader.plugin(entry, "", Set.of())));
    }
  }

  private void evaluation(Field field) {
    Section section = field.entries(Keys.names(Keys.EVALUATION));
    section.ifPresent(Keys.REALIZATIONS, builder::realizations);
    section.ifPresent(Keys.OUT_OF_SAMPLE, builder::outOfSample);
    section.ifPresent(Keys.WAIT_AND_SEE, builder::waitAndSee);
    section.ifPresent(Keys.PRICE, builder::price);
    section.ifPresent(Keys.RISK_LEVEL, builder::riskLevel);
  }

  private void solver(Field field) {
    Set<String> common = Set.of(Keys.GAP.name(), Keys.TIME_LIMIT.name());
    builder.solver(ValueReader.plugin(field, builder.solver.type(), common));
    if (field.node() instanceof Node.Mapping) {
      Section section = field.entries();
      section.ifPresent(Keys.GAP, builder::gap);
      section.ifPresent(
          Keys.TIME_LIMIT, seconds -> builder.timeLimit(Duration.ofNanos((long) (seconds * 1e9))));
    }
  }

  private void readOptions(Field field) {
    List<String> keys = ReadOptions.settings().stream().map(ReadOptions.Setting::key).toList();
    Section section = field.entries(keys);
    for (String key : keys) {
      section.ifPresent(key, at -> builder.readOptions(builder.readOptions.with(key, at.text())));
    }
  }
}

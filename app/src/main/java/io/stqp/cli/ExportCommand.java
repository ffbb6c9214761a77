package io.stqp.cli;

import io.stqp.engine.Engine;
import io.stqp.engine.Reformulation;
import io.stqp.format.internal.CsvWriter;
import io.stqp.format.internal.LpWriter;
import io.stqp.format.internal.MatrixMarketWriter;
import io.stqp.output.internal.Json;
import io.stqp.output.internal.folder.OutputFolder;
import io.stqp.output.internal.folder.StagedFiles;
import io.stqp.problem.Problem;
import io.stqp.scenario.MatrixSource;
import io.stqp.scenario.PortfolioSpec;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.VectorSource;
import io.stqp.scenario.WeightLimit;
import io.stqp.study.Variant;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write each counterpart's problem as Matrix Market and CPLEX LP.")
final class ExportCommand extends Subcommand {
  private static final String INDEX = "index.csv";
  private static final int LONGEST_NAME = 100;

  @Parameters(paramLabel = "SCENARIO", description = "A YAML file.")
  private Path file = Path.of("");

  @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where to write.")
  private Path folder = Path.of("");

  private final List<Exported> exported = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private boolean constrained;

  private record Exported(String name, int instance, Variant variant) {}

  @Override
  public Integer call() {
    Scenario scenario = Scenario.readDraft(file);
    OutputFolder target = OutputFolder.open(folder, inputs(scenario));
    target.requireReplaceable(INDEX);
    try (Engine engine = openEngine();
        StagedFiles files = target.stage()) {
      engine.forEachProblem(scenario, this::warn, next -> export(next, files));
      files.add(INDEX, this::writeIndex);
      files.commit();
    } catch (CancellationException stopped) {
      warn("the export was stopped, and wrote nothing");
      return ExitStatus.LIMIT;
    }
    if (constrained) {
      warn("Matrix Market cannot hold constraints; they are in the .lp files only");
    }
    if (json()) {
      printJson(
          json -> Json.field(json, "problems", exported.stream().map(this::describe).toList()));
    } else {
      String count = exported.size() + (exported.size() == 1 ? " problem" : " problems");
      out().println("Wrote " + count + " as .mtx and .lp, listed in " + folder.resolve(INDEX));
    }
    return ExitStatus.DONE;
  }

  /**
   * Returns the scenario and its matrix and vector files: the inputs that an export can have
   * written.
   */
  private List<Path> inputs(Scenario scenario) {
    if (!scenario.faults().isEmpty()) {
      return List.of(file);
    }
    List<Object> values = new ArrayList<>(scenario.samples());
    values.addAll(scenario.model().values().values());
    scenario.counterparts().forEach(spec -> values.addAll(spec.values().values()));
    if (scenario.portfolio().map(PortfolioSpec::data).orElse(null)
        instanceof PortfolioSpec.Covariance data) {
      values.add(data.matrix());
    }
    List<Path> inputs = new ArrayList<>(List.of(file));
    for (WeightLimit limit : scenario.constraints()) {
      if (limit instanceof WeightLimit.Linear row
          && row.coefficients() instanceof VectorSource.File coefficients) {
        inputs.add(coefficients.path());
      }
    }
    for (Object value : values) {
      if (value instanceof MatrixSource.File matrix) {
        inputs.add(matrix.path());
      } else if (value instanceof String word) {
        besideTheScenario(word).ifPresent(inputs::add);
      }
    }
    return inputs;
  }

  private Optional<Path> besideTheScenario(String word) {
    try {
      return Optional.of(file.resolveSibling(word));
    } catch (InvalidPathException notAFile) {
      return Optional.empty();
    }
  }

  /** Each problem is written as it comes, so that only one is ever in memory. */
  private void export(Reformulation next, StagedFiles files) {
    if (interrupted()) {
      throw new CancellationException();
    }
    Problem problem = next.problem();
    OptionalDouble aversion = next.variant().riskAversion();
    String title =
        "instance "
            + next.instance()
            + ", "
            + next.variant().label()
            + (aversion.isPresent()
                ? ", risk-aversion=" + NumberText.significant(aversion.getAsDouble(), 7)
                : "");
    String name = unusedName(title);
    files.add(
        name + ".mtx",
        out -> MatrixMarketWriter.write(out, problem.matrix(), title, next.labels()));
    files.add(name + ".lp", out -> LpWriter.write(out, problem, title, next.labels()));
    exported.add(new Exported(name, next.instance(), next.variant()));
    constrained |= !problem.constraints().isEmpty();
  }

  /** Parameters are any text, so the title is reduced to one harmless path element. */
  private String unusedName(String title) {
    String safe =
        title.toLowerCase(Locale.ROOT).replace("=-", "=minus").replaceAll("[^a-z0-9.]+", "-");
    String stem = safe.substring(0, Math.min(LONGEST_NAME, safe.length()));
    String name = stem;
    for (int copy = 2; !names.add(name); copy++) {
      name = stem + "_" + copy;
    }
    return name;
  }

  private void writeIndex(Writer out) {
    CsvWriter csv = new CsvWriter(out);
    csv.row("matrix", "lp", "instance", "counterpart", "label", "level", "riskAversion");
    for (Exported entry : exported) {
      Variant variant = entry.variant();
      csv.row(
          entry.name() + ".mtx",
          entry.name() + ".lp",
          entry.instance(),
          variant.counterpart(),
          variant.label(),
          variant.level().orElse(Double.NaN),
          variant.riskAversion().orElse(Double.NaN));
    }
  }

  private Json.Body describe(Exported entry) {
    return json -> {
      Json.field(json, "instance", entry.instance());
      Json.field(json, "counterpart", entry.variant().counterpart());
      Json.field(json, "parameters", entry.variant().parameters());
      Json.field(json, "riskAversion", entry.variant().riskAversion());
      Json.field(json, "matrix", folder.resolve(entry.name() + ".mtx").toString());
      Json.field(json, "lp", folder.resolve(entry.name() + ".lp").toString());
    };
  }
}

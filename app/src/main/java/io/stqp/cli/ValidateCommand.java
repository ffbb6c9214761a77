package io.stqp.cli;

import io.stqp.engine.Engine;
import io.stqp.output.internal.Json;
import io.stqp.scenario.Fault;
import io.stqp.scenario.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Report every fault in a scenario without solving.")
final class ValidateCommand extends Subcommand {
  @Parameters(paramLabel = "SCENARIO", description = "A YAML file.")
  private Path file = Path.of("");

  @Override
  public Integer call() {
    List<String> warnings = new ArrayList<>();
    List<Fault> faults;
    try (Engine engine = openEngine()) {
      faults = engine.validate(Scenario.readDraft(file), warnings::add);
    }
    warnings.forEach(this::warn);
    faults.forEach(fault -> terminal().error(fault.message()));
    if (faults.size() == Fault.MOST_REPORTED) {
      warn("the search ended after " + faults.size() + " faults");
    }
    if (json()) {
      printJson(
          json -> {
            Json.field(json, "valid", faults.isEmpty());
            Json.field(json, "faults", faults.stream().map(ValidateCommand::describe).toList());
            Json.field(json, "warnings", warnings);
          });
    } else if (faults.isEmpty()) {
      out().println(file + " is valid");
    }
    return faults.isEmpty() ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
  }

  private static Json.Body describe(Fault fault) {
    return json -> {
      Json.field(json, "file", fault.file());
      Json.field(json, "line", fault.line());
      Json.field(json, "column", fault.column());
      Json.field(json, "key", fault.key());
      Json.field(json, "cause", fault.cause());
    };
  }
}

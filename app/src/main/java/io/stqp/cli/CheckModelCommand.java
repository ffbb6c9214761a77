package io.stqp.cli;

import io.stqp.check.Finding;
import io.stqp.check.ModelCheck;
import io.stqp.engine.Engine;
import io.stqp.output.internal.Json;
import io.stqp.scenario.Scenario;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Test the model's triple, or its mean, against its own sampler.")
final class CheckModelCommand extends Subcommand {
  @Parameters(paramLabel = "SCENARIO", description = "A YAML file. Its first instance is tested.")
  private Path file = Path.of("");

  @Override
  public Integer call() {
    Scenario scenario = Scenario.readDraft(file);
    ModelCheck check;
    try (Engine engine = openEngine()) {
      check = ModelCheck.run(engine.model(scenario, this::warn), scenario.seed());
    }
    String model = scenario.model().type();
    if (json()) {
      printJson(
          json -> {
            Json.field(json, "model", model);
            Json.field(json, "passed", check.passed());
            Json.field(
                json,
                "checks",
                check.findings().stream().map(CheckModelCommand::describe).toList());
          });
    } else {
      print(model, check);
    }
    return check.passed() ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private void print(String model, ModelCheck check) {
    for (Finding finding : check.findings()) {
      String verdict = finding.passed() ? "ok" : "FAILED";
      out().printf(Locale.ROOT, "%-6s  %-15s  %s%n", verdict, finding.name(), finding.detail());
    }
    out().println();
    out().println("The model " + model + (check.passed() ? " passed" : " failed") + " the check.");
  }

  private static Json.Body describe(Finding finding) {
    return json -> {
      Json.field(json, "name", finding.name());
      Json.field(json, "passed", finding.passed());
      Json.field(json, "detail", finding.detail());
    };
  }
}

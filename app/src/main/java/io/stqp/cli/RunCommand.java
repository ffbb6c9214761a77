package io.stqp.cli;

import io.stqp.scenario.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Run a scenario, print the comparison and write the results.")
final class RunCommand extends ScenarioCommand {
  @Parameters(paramLabel = "SCENARIO", description = "A YAML file.")
  private Path file = Path.of("");

  @Override
  public Integer call() {
    return execute(seeded(Scenario.readDraft(file)), List.of(file), Map.of());
  }

  @Override
  void print(ResultsText text) {
    text.print();
  }
}

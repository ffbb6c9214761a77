package io.stqp.cli;

import io.stqp.engine.Engine;
import io.stqp.output.internal.Json;
import picocli.CommandLine.Command;

@Command(description = "Print the JSON Schema of scenarios, for editors.")
final class SchemaCommand extends Subcommand {
  @Override
  public Integer call() {
    try (Engine engine = openEngine()) {
      printDocument(json -> Json.fields(json, engine.schema()));
    }
    return ExitStatus.DONE;
  }
}

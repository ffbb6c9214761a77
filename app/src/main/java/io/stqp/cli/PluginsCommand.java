package io.stqp.cli;

import io.stqp.engine.Engine;
import io.stqp.engine.InstalledPlugin;
import io.stqp.engine.PluginKind;
import io.stqp.model.FittingModelProvider;
import io.stqp.output.internal.Json;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Range;
import java.util.List;
import picocli.CommandLine.Command;

@Command(description = "List the installed plugins with their parameters.")
final class PluginsCommand extends Subcommand {
  @Override
  public Integer call() {
    try (Engine engine = openEngine()) {
      if (json()) {
        printDocument(
            json -> {
              for (PluginKind kind : PluginKind.values()) {
                List<Json.Body> plugins =
                    ofKind(engine, kind).stream().map(PluginsCommand::describe).toList();
                Json.field(json, kind.word() + "s", plugins);
              }
            });
      } else {
        for (PluginKind kind : PluginKind.values()) {
          out().println((kind == PluginKind.MODEL ? "" : "\n") + kind.word() + "s");
          ofKind(engine, kind).forEach(this::print);
        }
      }
    }
    return ExitStatus.DONE;
  }

  private static List<InstalledPlugin> ofKind(Engine engine, PluginKind kind) {
    return engine.plugins().stream().filter(plugin -> plugin.kind() == kind).toList();
  }

  private void print(InstalledPlugin plugin) {
    String fits = plugin.plugin() instanceof FittingModelProvider ? " Can be fitted." : "";
    out().println("  " + plugin.name() + " (" + plugin.source() + ")");
    out().println("    " + plugin.plugin().description() + fits);
    for (Parameter<?> parameter : plugin.plugin().parameters()) {
      out()
          .println(
              "    - "
                  + parameter.name()
                  + " ("
                  + terms(parameter)
                  + "): "
                  + parameter.description());
    }
  }

  private static String terms(Parameter<?> parameter) {
    String kind =
        parameter.choices().isEmpty()
            ? Json.word(parameter.kind()) + (parameter.isMatrixOrNumber() ? " or number" : "")
            : String.join(" or ", parameter.choices());
    String range = parameter.range().equals(Range.ANY) ? "" : " " + parameter.range();
    String need = parameter.isRequired() ? "" : ", optional";
    return kind + range + parameter.defaultValue().map(value -> ", default " + value).orElse(need);
  }

  private static Json.Body describe(InstalledPlugin plugin) {
    return json -> {
      Json.field(json, "name", plugin.name());
      Json.field(json, "description", plugin.plugin().description());
      Json.field(json, "source", plugin.source());
      if (plugin.kind() == PluginKind.MODEL) {
        Json.field(json, "fits", plugin.plugin() instanceof FittingModelProvider);
      }
      Json.field(
          json,
          "parameters",
          plugin.plugin().parameters().stream().map(PluginsCommand::describeParameter).toList());
    };
  }

  private static Json.Body describeParameter(Parameter<?> parameter) {
    return json -> {
      Json.field(json, "name", parameter.name());
      Json.field(json, "description", parameter.description());
      Json.field(json, "kind", parameter.kind());
      Json.field(json, "required", parameter.isRequired());
      Json.field(json, "default", parameter.defaultValue());
      Json.field(
          json, "range", parameter.range().equals(Range.ANY) ? null : parameter.range().toString());
      Json.field(json, "choices", parameter.choices());
    };
  }
}

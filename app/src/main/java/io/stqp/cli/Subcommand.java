package io.stqp.cli;

import io.stqp.engine.Engine;
import io.stqp.output.internal.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What all commands have: the common options, the terminal and a way to an engine. */
abstract class Subcommand implements Callable<Integer> {
  @Option(names = "--json", order = 90, description = "Print JSON in place of text.")
  private boolean json;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = 91,
      description = "Add the plugins in the jars of this folder.")
  private List<Path> pluginDirectories = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 92,
      description = "Show this help.")
  boolean help;

  private @Nullable Terminal terminal;
  private UnaryOperator<Engine.Builder> setUp = UnaryOperator.identity();

  /** Does the work and returns an {@link ExitStatus}. {@link Main} reports what it throws. */
  @Override
  public abstract Integer call();

  final Subcommand attach(Terminal to, UnaryOperator<Engine.Builder> engineSetUp) {
    terminal = to;
    setUp = engineSetUp;
    return this;
  }

  final Terminal terminal() {
    return Objects.requireNonNull(terminal);
  }

  final boolean json() {
    return json;
  }

  final PrintWriter out() {
    return terminal().out();
  }

  void warn(String warning) {
    terminal().warn(warning);
  }

  /** Tells whether Ctrl-C was pressed. From the first call on, Ctrl-C lets the command finish. */
  final boolean interrupted() {
    return terminal().watchInterrupt();
  }

  /** Returns an engine with the plugins that were asked for, and shows the warnings about them. */
  final Engine openEngine(Engine.Builder settings) {
    pluginDirectories.forEach(settings::pluginDirectory);
    Engine engine = setUp.apply(settings).build();
    engine.warnings().forEach(this::warn);
    return engine;
  }

  final Engine openEngine() {
    return openEngine(Engine.builder());
  }

  /** Prints an object on one line. */
  final void printJson(Json.Body body) {
    try {
      Json.line(out(), body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Prints an indented object. */
  final void printDocument(Json.Body body) {
    try {
      Json.document(out(), body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

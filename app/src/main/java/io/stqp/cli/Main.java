package io.stqp.cli;

import io.stqp.engine.Engine;
import io.stqp.engine.PluginException;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.internal.Words;
import io.stqp.solver.NoAdmissiblePointException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The program {@code stqp}. */
@Command(
    name = "stqp",
    description = "Minimises x'Qx over the simplex, exactly, also when Q is uncertain.",
    mixinStandardHelpOptions = true,
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Start with: stqp portfolio examples/data/synthetic-prices.csv",
      "        or: stqp run examples/paper.yaml",
      "More:       stqp COMMAND --help"
    },
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:Done.",
      "1:A plugin, a check or the program failed.",
      "2:Bad input or usage.",
      "3:A limit stopped a solve before its proof; what it found is still written."
    })
public final class Main {
  private record Entry(String name, Supplier<Subcommand> command) {}

  private static final List<Entry> COMMANDS =
      List.of(
          new Entry("portfolio", PortfolioCommand::new),
          new Entry("run", RunCommand::new),
          new Entry("solve", SolveCommand::new),
          new Entry("clique", CliqueCommand::new),
          new Entry("copositive", CopositiveCommand::new),
          new Entry("cluster", ClusterCommand::new),
          new Entry("report", ReportCommand::new),
          new Entry("export", ExportCommand::new),
          new Entry("inspect", InspectCommand::new),
          new Entry("validate", ValidateCommand::new),
          new Entry("check-model", CheckModelCommand::new),
          new Entry("plugins", PluginsCommand::new),
          new Entry("schema", SchemaCommand::new));

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    launch(UnaryOperator.identity(), args);
  }

  /** Works as {@link #main}, for a launcher that changes the settings of the engine. */
  public static void launch(UnaryOperator<Engine.Builder> setUp, String[] args) {
    Terminal terminal = Terminal.ofProcess();
    int status;
    try {
      status = run(terminal, setUp, args);
    } finally {
      terminal.finish();
    }
    if (!terminal.wasInterrupted()) {
      System.exit(status);
    }
  }

  static int run(Terminal terminal, String... args) {
    return run(terminal, UnaryOperator.identity(), args);
  }

  private static int run(Terminal terminal, UnaryOperator<Engine.Builder> setUp, String[] args) {
    try {
      int status = dispatch(terminal, setUp, args);
      if (terminal.out().checkError()) {
        terminal.error("cannot write to standard output");
        return ExitStatus.FAILED;
      }
      return status;
    } catch (ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      terminal.error(e.getMessage() + "; see " + command + " --help" + localeAdvice(e));
      return ExitStatus.BAD_INPUT;
    } catch (InvalidInputException | InvalidPathException e) {
      terminal.error(e.getMessage() + localeAdvice(e));
      return ExitStatus.BAD_INPUT;
    } catch (NoAdmissiblePointException e) {
      terminal.error(String.valueOf(e.getMessage()));
      return ExitStatus.LIMIT;
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      terminal.error(
          "the work does not fit in the heap of " + megabytes + " MB; raise it with -Xmx");
      return ExitStatus.BAD_INPUT;
    } catch (PluginException | UncheckedIOException e) {
      terminal.error(String.valueOf(e.getMessage()));
      terminal.traceIfAsked(e);
      return ExitStatus.FAILED;
    } catch (RuntimeException e) {
      terminal.error("internal error: " + e + "; set STQP_TRACE=1 for the stack trace");
      terminal.traceIfAsked(e);
      return ExitStatus.FAILED;
    }
  }

  /** Explains a file name that the locale cannot spell. The launcher chooses one that can. */
  private static String localeAdvice(Exception failure) {
    String encoding = System.getProperty("native.encoding", "");
    boolean ascii = encoding.equals("ANSI_X3.4-1968") || encoding.equals("US-ASCII");
    return ascii && String.valueOf(failure.getMessage()).chars().anyMatch(letter -> letter > 127)
        ? "; in this locale Java opens only files with ASCII names, so set LC_ALL=C.UTF-8"
        : "";
  }

  private static int dispatch(
      Terminal terminal, UnaryOperator<Engine.Builder> setUp, String[] args) {
    List<String> words = commandFirst(args);
    String first = words.isEmpty() ? "--help" : words.get(0);
    List<String> names = COMMANDS.stream().map(Entry::name).toList();
    if (!first.startsWith("-") && !names.contains(first)) {
      throw new InvalidInputException(Words.unknown("command", first, names));
    }
    Preload preload = Preload.start();
    CommandLine line = commandLine(terminal, first, names.contains(first));
    ParseResult parsed = line.parseArgs(words.toArray(String[]::new));
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitStatus.DONE;
    }
    if (!parsed.hasSubcommand()) {
      line.usage(line.getErr());
      return ExitStatus.BAD_INPUT;
    }
    Subcommand command = (Subcommand) parsed.subcommand().commandSpec().userObject();
    preload.await();
    return command.attach(terminal, setUp).call();
  }

  /** Picocli studies each command by reflection, so it is shown only the one that is called. */
  private static CommandLine commandLine(Terminal terminal, String called, boolean alone) {
    CommandLine line = new CommandLine(new Main());
    for (Entry entry : COMMANDS) {
      if (!alone || entry.name().equals(called)) {
        line.addSubcommand(entry.name(), entry.command().get());
      }
    }
    CommandSpec spec = line.getCommandSpec();
    String version = Main.class.getPackage().getImplementationVersion();
    spec.version("stqp " + (version == null ? "(not packaged)" : version));
    return line.setExpandAtFiles(false).setOut(terminal.out()).setErr(terminal.err());
  }

  /** Moves --json and --plugins behind the command, and turns "help run" into "run --help". */
  private static List<String> commandFirst(String[] args) {
    List<String> words = new ArrayList<>(Arrays.asList(args));
    int at = 0;
    while (at < args.length && (args[at].equals("--json") || args[at].startsWith("--plugins"))) {
      at += args[at].equals("--plugins") ? 2 : 1;
    }
    if (at < args.length) {
      words.add(0, words.remove(at));
    }
    if (!words.isEmpty() && words.get(0).equals("help")) {
      words.remove(0);
      words.add("--help");
    }
    return words;
  }
}

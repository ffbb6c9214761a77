package io.stqp.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in this process, with a scratch folder and captured output. */
abstract class CommandFixture {
  final StringWriter out = new StringWriter();
  final StringWriter err = new StringWriter();
  final Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false);

  @TempDir Path folder;

  /** Writes a file within the scratch folder. */
  Path file(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Returns the command's exit status. The captured output is then that of this command. */
  int stqp(Object... args) {
    out.getBuffer().setLength(0);
    err.getBuffer().setLength(0);
    return Main.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
  }
}

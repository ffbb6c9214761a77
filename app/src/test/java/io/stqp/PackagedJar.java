package io.stqp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One run of the packaged jar in a process of its own. */
public record PackagedJar(int status, String out, String err) {
  public static final Path FILE = Path.of("target", "stqp.jar").toAbsolutePath();
  public static final Path EXAMPLES = Path.of("..", "examples").toAbsolutePath().normalize();
  public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** Runs a command in a folder, which also takes its output. */
  public static PackagedJar run(Path folder, Object... arguments)
      throws IOException, InterruptedException {
    return run(folder, command(JAVA, arguments));
  }

  /** Runs a process to its end. */
  public static PackagedJar run(Path folder, ProcessBuilder command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    command.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    return new PackagedJar(command.start().waitFor(), Files.readString(out), Files.readString(err));
  }

  /** Runs a command with a heap of at most so many megabytes. */
  public static PackagedJar runInHeap(Path folder, int megabytes, Object... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder command = command(JAVA, arguments);
    command.command().add(1, "-Xmx" + megabytes + "m");
    return run(folder, command);
  }

  /** Prepares a command of the jar on a given Java. */
  public static ProcessBuilder command(Path java, Object... arguments) {
    ProcessBuilder command =
        process(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", FILE);
    Stream.of(arguments).map(Object::toString).forEach(command.command()::add);
    return command;
  }

  /** Prepares a process without the variables that Java announces on standard error. */
  public static ProcessBuilder process(Object... words) {
    ProcessBuilder process =
        new ProcessBuilder(Stream.of(words).map(Object::toString).toArray(String[]::new));
    process
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return process;
  }

  public JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }
}

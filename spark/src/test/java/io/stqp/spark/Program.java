package io.stqp.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A packaged program, started in a test's folder. Closing it ends whatever it has left. */
final class Program implements AutoCloseable {
  private static final Path MODULE = Path.of("").toAbsolutePath();
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String JAR = MODULE.resolve("target/stqp-spark.jar").toString();

  /** Only against a hang. The first start may have to fetch Spark. */
  private static final long PATIENCE = TimeUnit.MINUTES.toNanos(10);

  private final Process process;
  private final Path output;
  private final Path errors;

  /** The command line of each process that it was seen to have started. */
  private final Map<ProcessHandle, String> seen = new LinkedHashMap<>();

  private Program(Path folder, List<String> command, String... arguments) throws IOException {
    output = Files.createTempFile(folder, "output", ".txt");
    errors = Files.createTempFile(folder, "errors", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(command.stream(), Stream.of(arguments)).toList())
            .directory(folder.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    builder.environment().put(Probe.FOLDER, folder.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("TMPDIR", folder.toString());
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    process = builder.start();
  }

  /** Starts {@code stqp run}. */
  static Program local(Path folder, String... arguments) throws IOException {
    String jar = MODULE.resolve("../app/target/stqp.jar").toString();
    return new Program(folder, List.of(JAVA, "-jar", jar, "run", "--threads", "1"), arguments);
  }

  static Program cluster(Path folder, String... arguments) throws IOException {
    return new Program(folder, List.of(MODULE.resolve("run-local").toString()), arguments);
  }

  static Program withoutSpark(Path folder, String... arguments) throws IOException {
    return new Program(folder, List.of(JAVA, "-jar", JAR), arguments);
  }

  /** Starts a test's own class with Spark's jars before ours, as on a cluster. */
  static Program host(Path folder, Class<?> main) throws Exception {
    try (Program fetch = cluster(folder, "--help")) {
      assertThat(fetch.status()).isZero();
    }
    Path home = MODULE.resolve("runtime/target");
    String path =
        String.join(File.pathSeparator, home + "/jars/*", JAR, MODULE + "/target/test-classes");
    return new Program(
        folder, List.of(JAVA, "@" + home.resolve("java-options"), "-cp", path, main.getName()));
  }

  /** Waits for the end. */
  int status() throws Exception {
    await(() -> !process.isAlive());
    return process.exitValue();
  }

  String output() throws IOException {
    return Files.readString(output);
  }

  /** Returns standard error, without what run-local says when it has to build. */
  List<String> errors() throws IOException {
    return Files.readAllLines(errors).stream()
        .filter(line -> !line.matches("Fetching Spark.|Building .*"))
        .toList();
  }

  /** Waits for something that must happen while it runs. */
  void await(Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    for (boolean alive = true; !condition.call(); alive = process.isAlive()) {
      assertThat(alive || condition.call()).as("still running; it said %s", errors()).isTrue();
      assertThat(System.nanoTime() - start).as("nanoseconds waited").isLessThan(PATIENCE);
      process.descendants().forEach(this::note);
      Thread.sleep(200);
    }
  }

  /** Returns the processes, living or ended, that it was seen to start with a main class. */
  List<ProcessHandle> started(String main) {
    return seen.keySet().stream().filter(one -> seen.get(one).contains(main)).toList();
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    seen.keySet().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }

  /** A child that has not yet begun its own program shows its parent's command line. */
  private void note(ProcessHandle child) {
    String own = commandLine(child);
    String parents = child.parent().map(Program::commandLine).orElse("");
    if (!own.isEmpty() && !parents.isEmpty() && !own.equals(parents)) {
      seen.put(child, own);
    }
  }

  /** Java's own method cuts a long one short, and so loses an executor's main class. */
  private static String commandLine(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc", "" + process.pid(), "cmdline"));
    } catch (IOException ended) {
      return "";
    }
  }
}

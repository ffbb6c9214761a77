package io.stqp.spark;

import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.CounterpartProvider;
import io.stqp.counterpart.Uncertainty;
import io.stqp.model.Model;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Range;
import io.stqp.problem.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.spi.ToolProvider;

/**
 * An outside counterpart that a test watches and steers through files in the working folder of the
 * test. Its steps 1 to 62 are noted when they begin; the ends of the grid are also tried in
 * planning.
 */
public final class Probe implements CounterpartProvider {
  /** Names the folder. Workers hand their environment on to their executors. */
  static final String FOLDER = "STQP_PROBE";

  private static final String LIBRARY = "org.apache.commons.lang3.StringUtils";

  static final String GRID = "{type: probe, step: {from: 0, to: 63, step: 1}}";

  private static final Parameter<Integer> STEP =
      Parameter.integer("step", "The grid point.", Range.atLeast(0));

  @Override
  public String name() {
    return "probe";
  }

  @Override
  public String description() {
    return "Adds a multiple of the scale.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(STEP);
  }

  /**
   * The file hold-K holds up each chain's K-th step; fail and refuse end the chains from the third
   * on.
   */
  @Override
  public Counterpart reformulate(Uncertainty uncertainty, Arguments arguments) {
    int step = arguments.get(STEP);
    if (step > 0 && step < 63) {
      obey(Path.of(System.getenv(FOLDER)), step);
    }
    Model model = uncertainty.model();
    return Counterpart.of(model.location().plus(step / ownDivisor(), model.scale()));
  }

  /** Writes the plugin's jar, and returns its folder. */
  static Path install(Path folder) throws IOException {
    Path jar = Files.createDirectories(folder).resolve("probe 1.0.jar");
    installLibrary(folder.resolveSibling("lib"));
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, "absent.jar ../lib/library.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        InputStream code = Probe.class.getResourceAsStream("Probe.class")) {
      out.putNextEntry(new JarEntry("io/stqp/spark/Probe.class"));
      code.transferTo(out);
      out.putNextEntry(new JarEntry("META-INF/services/" + CounterpartProvider.class.getName()));
      out.write(Probe.class.getName().getBytes(StandardCharsets.UTF_8));
    }
    return folder;
  }

  /** Spark has a class of this name too, which lacks the field. */
  private static double ownDivisor() {
    try {
      return Class.forName(LIBRARY).getField("DIVISOR").getDouble(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Writes a jar that only the plugin's manifest names. */
  private static void installLibrary(Path folder) throws IOException {
    Path source =
        Files.writeString(
            Files.createDirectories(folder).resolve("StringUtils.java"),
            "package org.apache.commons.lang3; public class StringUtils { public static final double DIVISOR = 20; }");
    String classes = folder.resolve("classes").toString();
    run("javac", "-proc:none", "-d", classes, source.toString());
    run("jar", "--create", "--file", folder.resolve("library.jar").toString(), "-C", classes, ".");
  }

  private static void run(String tool, String... arguments) throws IOException {
    if (ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments) != 0) {
      throw new IOException(tool + " failed");
    }
  }

  private static void obey(Path folder, int step) {
    append(folder.resolve("begun"), step);
    boolean faulty = step >= 16 && step % 8 == 0;
    if (faulty && Files.exists(folder.resolve("fail"))) {
      throw new ArithmeticException("step " + step + "\nwent wrong");
    }
    if (faulty && Files.exists(folder.resolve("refuse"))) {
      throw new InvalidInputException("step " + step + " is too large");
    }
    Path hold = folder.resolve("hold-" + step % 8);
    if (Files.exists(hold)) {
      append(folder.resolve("held"), ProcessHandle.current().pid());
      while (Files.exists(hold)) {
        LockSupport.parkNanos(20_000_000);
      }
    }
  }

  private static void append(Path file, long number) {
    try {
      Files.writeString(file, number + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

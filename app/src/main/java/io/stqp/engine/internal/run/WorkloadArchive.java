package io.stqp.engine.internal.run;

import io.stqp.engine.InstalledPlugin;
import io.stqp.engine.internal.plan.Plan;
import io.stqp.engine.internal.plugin.JarList;
import io.stqp.engine.internal.plugin.PluginRegistry;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.internal.keys.ScenarioDocument;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs a plan for a process that shares no file system with this one. */
final class WorkloadArchive {
  /** Every entry has this date, so that the bytes depend on the contents alone. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private WorkloadArchive() {}

  /** See {@link io.stqp.engine.Workload#pack}. */
  static void write(Plan plan, List<Path> jars, Path archive) {
    plan.plugins().forEach(WorkloadArchive::requireDiscoverable);
    Map<Path, String> copies = new HashMap<>();
    Map<String, Path> entries = new LinkedHashMap<>();
    plan.inputs()
        .files()
        .forEach(
            (named, found) -> {
              requireRegular(named, found);
              String copy = "inputs/" + copies.size() + "/" + ending(named, found);
              copies.put(named, copy);
              entries.put(copy, found);
            });
    StringBuilder order = new StringBuilder();
    for (int k = 0; k < jars.size(); k++) {
      String copy = k + "/" + jars.get(k).getFileName();
      entries.put("plugins/" + copy, jars.get(k));
      order.append(copy).append('\n');
    }
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
      zip.setLevel(Deflater.BEST_SPEED);
      begin(zip, "scenario.yaml");
      zip.write(ScenarioDocument.write(plan.scenario(), copies).getBytes(StandardCharsets.UTF_8));
      begin(zip, "plugins/" + JarList.ORDER);
      zip.write(order.toString().getBytes(StandardCharsets.UTF_8));
      for (Map.Entry<String, Path> entry : entries.entrySet()) {
        begin(zip, entry.getKey());
        Files.copy(entry.getValue(), zip);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot pack the inputs into " + archive + ": " + e, e);
    }
  }

  /** A table of prices may be named after its file or after its folder, so both names stay. */
  private static String ending(Path named, Path found) {
    Path whole = found.toAbsolutePath().normalize();
    int count = whole.getNameCount();
    return (count > 1 ? whole.getName(count - 2) + "/" : "") + named.getFileName();
  }

  private static void begin(ZipOutputStream zip, String name) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(DATE);
    zip.putNextEntry(entry);
  }

  private static void requireRegular(Path named, Path found) {
    if (!Files.isRegularFile(found)) {
      throw new InvalidInputException(
          named + ": only a regular file can be sent to other processes; save this input as one");
    }
  }

  private static void requireDiscoverable(InstalledPlugin plugin) {
    if (PluginRegistry.isHosted(plugin)) {
      throw new InvalidInputException(
          plugin
              + " was added as an object, which cannot be sent to other processes; list it under"
              + " META-INF/services in a jar");
    }
  }
}

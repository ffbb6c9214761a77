package io.stqp.spark;

import io.stqp.engine.Engine;
import io.stqp.engine.Workload;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Scenario;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** An executor's workloads, each with an engine of its own, so that a run's files are read once. */
final class OpenWorkloads {
  /** A host may have a few runs going side by side. */
  private static final int MOST_IDLE = 3;

  private static final class Open {
    final Engine engine;
    final Workload workload;
    int users;

    Open(Engine engine, Workload workload) {
      this.engine = engine;
      this.workload = workload;
    }
  }

  /** The least recently used comes first. */
  private final Map<Path, Open> byFolder = new LinkedHashMap<>(16, 0.75f, true);

  /**
   * Works with the workload that was unpacked into a folder, once it is known to be the driver's.
   */
  <T> T use(Path folder, String fingerprint, Function<Workload, T> work) {
    Open open = enter(folder);
    try {
      if (!open.workload.fingerprint().equals(fingerprint)) {
        throw new InvalidInputException(
            "the scenario gives other numbers than on the driver; an input has changed during the"
                + " run, or stqp, a plugin or Java differs between the machines");
      }
      return work.apply(open.workload);
    } finally {
      leave(open);
    }
  }

  private synchronized Open enter(Path folder) {
    Open open = byFolder.computeIfAbsent(folder, OpenWorkloads::open);
    open.users++;
    return open;
  }

  private synchronized void leave(Open left) {
    left.users--;
    long idle = byFolder.values().stream().filter(open -> open.users == 0).count();
    for (Iterator<Open> all = byFolder.values().iterator(); idle > MOST_IDLE; ) {
      Open open = all.next();
      if (open.users == 0) {
        all.remove();
        open.engine.close();
        idle--;
      }
    }
  }

  /** A task's class loader also sees the jars that were given to Spark itself. */
  private static Open open(Path folder) {
    Engine engine =
        Engine.builder()
            .classLoader(Thread.currentThread().getContextClassLoader())
            .pluginDirectory(folder.resolve("plugins"))
            .build();
    try {
      return new Open(engine, engine.workload(Scenario.read(folder.resolve("scenario.yaml"))));
    } catch (RuntimeException | Error e) {
      engine.close();
      throw e;
    }
  }
}

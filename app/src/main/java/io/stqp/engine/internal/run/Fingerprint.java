package io.stqp.engine.internal.run;

import io.stqp.engine.Engine;
import io.stqp.engine.internal.plan.Digest;
import io.stqp.engine.internal.plan.Plan;
import io.stqp.model.Model;
import io.stqp.model.SampledModel;
import io.stqp.model.Samples;
import io.stqp.scenario.internal.keys.ScenarioDocument;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** SHA-256 sums: of the files behind a run, and of everything that its units depend on. */
final class Fingerprint {
  private static final int MOST_DRAWS = 5000;
  private static final int MOST_ENTRIES = 2_000_000;

  private Fingerprint() {}

  /** Returns the sum of the scenario's file and of each input. A pipe cannot be read again. */
  static Map<Path, String> ofFiles(Plan plan) {
    Map<Path, Path> files = new LinkedHashMap<>();
    plan.scenario().file().ifPresent(file -> files.put(file, file));
    files.putAll(plan.inputs().files());
    Map<Path, String> sums = new LinkedHashMap<>();
    files.forEach(
        (named, found) -> {
          if (Files.isRegularFile(found)) {
            sums.put(named, Digest.ofFile(found));
          }
        });
    return sums;
  }

  /** The model's matrices count too, since a plugin can change behind its name. */
  static String of(Plan plan) {
    Model model = plan.studies().models().first().model();
    return new Digest()
        .add(String.valueOf(Engine.class.getPackage().getImplementationVersion()))
        .add(ScenarioDocument.essence(plan.scenario()))
        .add(plan.inputs().digest())
        .add(plan.studies().labels())
        .add(
            model instanceof SampledModel sampled
                ? traces(sampled)
                : List.of(model.location(), model.scale()))
        .finish();
  }

  /** Sums up many draws, since a few would miss a change to a rare event. */
  private static String traces(SampledModel model) {
    int count =
        Math.max(10, Math.min(MOST_DRAWS, MOST_ENTRIES / model.dimension() / model.dimension()));
    Samples draws = Samples.drawn(model, count, 0);
    Digest digest = new Digest();
    IntStream.range(0, count).forEach(k -> digest.add(draws.get(k)));
    return digest.add(model.isMeanGiven() ? model.mean() : "").finish();
  }
}

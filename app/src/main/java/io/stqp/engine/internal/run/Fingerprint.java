package io.stqp.engine.internal.run;

import io.stqp.engine.Engine;
import io.stqp.engine.internal.plan.Digest;
import io.stqp.engine.internal.plan.Plan;
import io.stqp.model.Model;
import io.stqp.model.RandomStreams;
import io.stqp.scenario.internal.keys.ScenarioDocument;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** SHA-256 sums: of the files behind a run, and of everything that its units depend on. */
final class Fingerprint {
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
            model.hasTriple()
                ? List.of(model.location(), model.scale())
                : model.draw(RandomStreams.open(0)))
        .finish();
  }
}

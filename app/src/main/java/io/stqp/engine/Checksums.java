package io.stqp.engine;

import io.stqp.model.Model;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.MatrixSource;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.PortfolioSpec;
import io.stqp.scenario.Scenario;
import io.stqp.study.internal.Rule;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** SHA-256 sums: of the files behind a run, and of everything that its results depend on. */
final class Checksums {
  private final MessageDigest digest;

  private Checksums() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** Returns the sum of the scenario's file and of each input. A pipe cannot be read again. */
  static Map<Path, String> ofFiles(Plan plan) {
    List<Path> files = new ArrayList<>();
    plan.scenario().file().ifPresent(files::add);
    files.addAll(plan.inputs().files());
    Map<Path, String> sums = new LinkedHashMap<>();
    for (Path file : files) {
      if (Files.isRegularFile(file)) {
        sums.put(file, new Checksums().ofFile(file));
      }
    }
    return sums;
  }

  /**
   * Returns the sum of what the scenario says and its inputs hold, so that neither an edited
   * comment nor a moved folder counts as a change.
   */
  static byte[] fingerprint(Plan plan, Map<Path, String> files) {
    Scenario scenario = plan.scenario();
    Checksums sum = new Checksums();
    sum.add(Engine.class.getPackage().getImplementationVersion() + " " + scenario.seed());
    sum.add(List.of(scenario.instances(), plan.realizations(), scenario.outOfSample()));
    sum.add(List.of(scenario.replications(), scenario.waitAndSee(), scenario.calibrates()));
    sum.add(List.of(scenario.gap(), scenario.timeLimit(), scenario.backtestWindow()));
    sum.add(List.of(scenario.model(), scenario.samples(), scenario.counterparts()));
    sum.add(List.of(scenario.solver(), scenario.constraints(), plan.labels()));
    sum.add(scenario.price());
    sum.addWhatWasRead(plan);
    scenario.portfolio().ifPresent(sum::add);
    for (Path input : plan.inputs().files()) {
      sum.add(files.getOrDefault(input, "unrepeatable " + System.nanoTime()));
    }
    return sum.digest.digest();
  }

  /** The same bytes can be read in several ways, and a plugin can change behind its name. */
  private void addWhatWasRead(Plan plan) {
    Model model = plan.models().first().model();
    addEntries(model.location());
    addEntries(model.scale());
    if (plan.portfolio().isPresent()) {
      add(Arrays.toString(plan.portfolio().get().mean()));
    }
    Set<SymmetricMatrix> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Rule rule : plan.rules()) {
      for (Object argument : rule.arguments().asMap().values()) {
        if (argument instanceof SymmetricMatrix matrix && seen.add(matrix)) {
          addEntries(matrix);
        }
      }
    }
  }

  private String ofFile(Path file) {
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        digest.update(buffer, 0, read);
      }
    } catch (IOException e) {
      throw new InvalidInputException(file + ": cannot be read (" + e.getMessage() + ")", e);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private void add(Object value) {
    if (value instanceof List<?> list) {
      add(list.size());
      list.forEach(this::add);
    } else if (value instanceof PluginSpec spec) {
      add(List.of(spec.type(), List.copyOf(spec.values().keySet())));
      spec.values().values().forEach(this::add);
    } else if (value instanceof PortfolioSpec spec) {
      add(List.of(Observations.key(spec.data()), spec.horizon(), spec.isShrunk()));
      spec.riskAversion().ifPresent(this::add);
      if (spec.data() instanceof PortfolioSpec.Covariance given) {
        add(List.of(given.matrix(), given.mean()));
      }
    } else if (value instanceof MatrixSource.Inline inline) {
      addEntries(inline.matrix());
    } else if (value instanceof MatrixSource.File file) {
      add(String.valueOf(file.path().getFileName()));
    } else {
      digest.update((value + "\n").getBytes(StandardCharsets.UTF_8));
    }
  }

  private void addEntries(SymmetricMatrix matrix) {
    double[] row = new double[matrix.dimension()];
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * row.length);
    for (int i = 0; i < row.length; i++) {
      matrix.copyRow(i, row);
      bytes.asDoubleBuffer().put(row);
      digest.update(bytes.array());
    }
  }
}

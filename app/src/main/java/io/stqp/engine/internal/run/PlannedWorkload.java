package io.stqp.engine.internal.run;

import io.stqp.engine.Workload;
import io.stqp.engine.internal.plan.Plan;
import io.stqp.engine.internal.plan.Studies;
import io.stqp.scenario.Scenario;
import io.stqp.solver.NoAdmissiblePointException;
import io.stqp.solver.Progress;
import io.stqp.solver.SolveOptions;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import io.stqp.study.internal.Batch;
import io.stqp.study.internal.Design;
import io.stqp.study.internal.ExecutionContext;
import io.stqp.study.internal.Instance;
import io.stqp.study.internal.Memo;
import io.stqp.study.internal.StudyUnits;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Does the units of a plan. A study's names start with REPLICATION/STUDY, and a backtest's with
 * backtest/STUDY. All that it remembers between units it could rebuild from the plan.
 */
final class PlannedWorkload implements Workload {
  private static final String BACKTEST = "backtest";

  /** The most of the heap that the instances of a wide run take, by a rough count. */
  private static final double HEAP_SHARE = 0.125;

  private static final int MATRICES_PER_INSTANCE = 8;
  private static final int BYTES_PER_MATRIX = 1000;

  private final Plan plan;
  private final Resources resources;
  private final SolveOptions options;
  private final StudyUnits studyUnits = new StudyUnits();

  /** By replication, study and index. */
  private final Memo<List<Integer>, Instance> instances;

  private final Memo<Integer, BiFunction<Unit, SolveOptions, UnitResult>> backtests;
  private @Nullable String fingerprint;
  private volatile boolean cancelled;

  /**
   * Creates the workload.
   *
   * @param wide whether the units of several batches may come in turn
   */
  PlannedWorkload(
      Plan plan,
      Resources resources,
      boolean wide,
      BooleanSupplier cancellation,
      Consumer<Progress> listener) {
    Scenario scenario = plan.scenario();
    Studies studies = plan.studies();
    SolveOptions solves =
        SolveOptions.defaults()
            .withGap(scenario.gap())
            .withCancellation(cancellation)
            .withListener(listener);
    this.plan = plan;
    this.resources = resources;
    this.options = scenario.timeLimit().map(solves::withTimeLimit).orElse(solves);
    this.instances =
        new Memo<>(
            instancesToKeep(studies, wide),
            at -> studies.instance(at.get(0), at.get(1), at.get(2)));
    this.backtests = new Memo<>(1, study -> studies.backtest(study).worker(plan.solver()));
  }

  /** Building an instance again may take thousands of draws, and so far longer than its solves. */
  private static int instancesToKeep(Studies studies, boolean wide) {
    int n = studies.labels().size();
    int batch = Math.min(studies.scenario().instances(), Batch.capacity(n));
    double each = MATRICES_PER_INSTANCE * (8.0 * n * n + BYTES_PER_MATRIX);
    return wide
        ? Math.max(batch, (int) (HEAP_SHARE * (double) Runtime.getRuntime().maxMemory() / each))
        : batch;
  }

  static String backtestName(int study) {
    return BACKTEST + "/" + study;
  }

  Design design(int replication, int study) {
    return plan.studies()
        .design(
            replication + "/" + study,
            study,
            index -> instances.get(List.of(replication, study, index)));
  }

  @Override
  public Scenario scenario() {
    return plan.scenario();
  }

  @Override
  public List<Path> files() {
    return List.copyOf(plan.inputs().files().keySet());
  }

  @Override
  public void pack(Path archive) {
    WorkloadArchive.write(plan, resources.pluginJars(), archive);
  }

  @Override
  public synchronized String fingerprint() {
    if (fingerprint == null) {
      fingerprint = Fingerprint.of(plan);
    }
    return fingerprint;
  }

  /** A flag that was once raised counts for good, since a solve may have stopped on it. */
  @Override
  public boolean isCancelled() {
    if (!cancelled && options.isCancelled()) {
      cancelled = true;
    }
    return cancelled;
  }

  @Override
  public UnitResult run(Unit unit, int threads, BooleanSupplier stop) {
    SolveOptions own =
        options
            .withThreads(threads, resources.workers()::offer)
            .withCancellation(() -> isCancelled() || stop.getAsBoolean());
    try {
      return own.isCancelled()
          ? UnitResult.NONE
          : resources.useIfOpen(() -> run(unit, own)).orElse(UnitResult.NONE);
    } catch (NoAdmissiblePointException e) {
      if (own.isCancelled()) {
        return UnitResult.NONE;
      }
      throw e;
    }
  }

  private UnitResult run(Unit unit, SolveOptions own) {
    String[] parts = unit.name().split("/", 3);
    int study = Integer.parseInt(parts[1]);
    return parts[0].equals(BACKTEST)
        ? backtests.get(study).apply(unit, own)
        : studyUnits.run(
            design(Integer.parseInt(parts[0]), study),
            unit,
            new ExecutionContext(plan.solver(), own));
  }
}

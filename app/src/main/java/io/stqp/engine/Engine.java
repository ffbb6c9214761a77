package io.stqp.engine;

import com.google.inject.Guice;
import com.google.inject.ProvisionException;
import io.stqp.engine.internal.EngineSettings;
import io.stqp.engine.internal.plan.Plan;
import io.stqp.engine.internal.plan.Planner;
import io.stqp.engine.internal.plugin.PluginRegistry;
import io.stqp.engine.internal.run.Resources;
import io.stqp.engine.internal.run.Runner;
import io.stqp.model.Model;
import io.stqp.plugin.Plugin;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.LimitKind;
import io.stqp.problem.Problem;
import io.stqp.scenario.Fault;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.internal.form.Catalogue;
import io.stqp.scenario.internal.keys.ScenarioDocument;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.study.Decision;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves problems and runs scenarios with the installed plugins. An engine is safe to share between
 * threads, has no static state, prints nothing and never exits the JVM. Interrupting the calling
 * thread cancels its call.
 *
 * <p>Bad input throws {@link InvalidInputException}; a faulty plugin throws {@link
 * PluginException}. A time limit that passes before a solve has any point that meets the limits
 * throws {@link io.stqp.solver.NoAdmissiblePointException}.
 */
public final class Engine implements AutoCloseable {
  private final PluginRegistry plugins;
  private final Planner planner;
  private final Runner runner;
  private final Resources resources;

  Engine(PluginRegistry plugins, Planner planner, Runner runner, Resources resources) {
    this.plugins = plugins;
    this.planner = planner;
    this.runner = runner;
    this.resources = resources;
  }

  /** Returns an engine with the plugins on the class path and a thread for each processor. */
  public static Engine create() {
    return builder().build();
  }

  /** Starts an engine with settings of your own. */
  public static Builder builder() {
    return new Builder();
  }

  /** Solves a problem with {@code auto} at the default gap. */
  public Solution solve(Problem problem) {
    return solve(problem, SolveOptions.defaults());
  }

  /** Solves a problem with {@code auto}. */
  public Solution solve(Problem problem, SolveOptions options) {
    return solver(PluginSpec.of("auto")).solve(problem, options);
  }

  /**
   * Returns a solver whose answers are checked against the problem. It works on the engine's
   * threads unless the options bring several of their own.
   */
  public Solver solver(PluginSpec spec) {
    Solver solver = resources.use(() -> planner.solver(spec));
    return new Solver() {
      @Override
      public Solution solve(Problem problem, SolveOptions options) {
        SolveOptions stoppable = options.withCancellation(cancellation(options::isCancelled));
        SolveOptions parallel =
            options.threads() > 1
                ? stoppable
                : stoppable.withThreads(resources.threads(), resources.workers()::offer);
        return resources.use(() -> solver.solve(problem, parallel));
      }

      @Override
      public boolean supportsConstraints() {
        return solver.supportsConstraints();
      }

      @Override
      public Set<LimitKind> supportedLimits() {
        return solver.supportedLimits();
      }
    };
  }

  /**
   * Makes the decision of one counterpart under one model, with {@code auto}. Nothing else is
   * solved, so the decision has no price.
   *
   * @throws InvalidInputException also for a grid of several points, and for a promise that the
   *     model's own draws contradict
   */
  public Decision decide(PluginSpec model, PluginSpec counterpart) {
    return decide(
        Scenario.builder().model(model).counterpart(counterpart).price(false).build(),
        warning -> {});
  }

  /**
   * Makes the one decision of a scenario, which may have limits, a portfolio or another solver.
   *
   * @param warnings hears the warnings that a run would give
   * @throws InvalidInputException also if the scenario asks for more than one decision, or the
   *     model's own draws contradict the promise
   * @throws java.util.concurrent.CancellationException if it is cancelled before it has a point
   */
  public Decision decide(Scenario scenario, Consumer<String> warnings) {
    RunOptions stoppable = RunOptions.defaults().withCancellation(cancellation(() -> false));
    return resources.use(() -> runner.decide(planner.plan(scenario), stoppable, warnings));
  }

  /** Runs a scenario to its end. */
  public Results run(Scenario scenario) {
    return run(scenario, RunOptions.defaults());
  }

  /** Runs a scenario. After a cancellation it returns what is finished, marked as partial. */
  public Results run(Scenario scenario, RunOptions options) {
    RunOptions stoppable = options.withCancellation(cancellation(options.cancellation()));
    return resources.use(() -> runner.run(planner.plan(scenario), stoppable));
  }

  /**
   * Prepares a scenario for doing its units here, on behalf of a run in another process. It reads
   * the scenario's files. Keep it for all the units of that run.
   */
  public Workload workload(Scenario scenario) {
    return resources.use(() -> runner.workload(planner.planUnits(scenario)));
  }

  /**
   * Returns every fault of a scenario, in the order of its file. It reads files but solves nothing.
   */
  public List<Fault> validate(Scenario scenario) {
    return validate(scenario, warning -> {});
  }

  /** Works as {@link #validate(Scenario)}, and passes on the warnings about the inputs. */
  public List<Fault> validate(Scenario scenario, Consumer<String> warnings) {
    return resources.use(() -> planner.faults(scenario, warnings));
  }

  /** Returns the model of a scenario's first instance; for a portfolio, that of its covariance. */
  public Model model(Scenario scenario, Consumer<String> warnings) {
    return resources.use(() -> planner.model(scenario, warnings));
  }

  /**
   * Hands over the deterministic problems of a scenario, one at a time and without solving them.
   */
  public void forEachProblem(
      Scenario scenario, Consumer<String> warnings, Consumer<Reformulation> action) {
    resources.use(
        () -> {
          Plan plan = planner.plan(scenario);
          plan.inputs().warnings().forEach(warnings);
          plan.studies().forEachProblem(action);
          return plan;
        });
  }

  /** Returns the installed plugins, sorted by kind and then by name. */
  public List<InstalledPlugin> plugins() {
    return plugins.all();
  }

  /** Returns the warnings given in loading the plugins. */
  public List<String> warnings() {
    return resources.warnings();
  }

  /** Returns the JSON Schema of scenarios for the installed plugins, as nested maps and lists. */
  public Map<String, Object> schema() {
    return ScenarioDocument.schema(
        new Catalogue(
            plugins.ofKind(PluginKind.MODEL),
            plugins.ofKind(PluginKind.COUNTERPART),
            plugins.ofKind(PluginKind.SOLVER)));
  }

  /**
   * Cancels the running calls and refuses new ones. The engine's own threads and plugin jars are
   * released once those calls have returned. An executor that the caller gave stays open.
   */
  @Override
  public void close() {
    resources.close();
  }

  private BooleanSupplier cancellation(BooleanSupplier requested) {
    Thread caller = Thread.currentThread();
    return () -> resources.isClosed() || caller.isInterrupted() || requested.getAsBoolean();
  }

  /** Collects the settings of an engine. */
  public static final class Builder {
    private final List<Path> directories = new ArrayList<>();
    private final List<Plugin> plugins = new ArrayList<>();
    private int threads = EngineSettings.defaults().threads();
    private @Nullable Executor executor;
    private @Nullable ClassLoader classLoader;
    private boolean discovers = true;
    private @Nullable DataSource dataSource;
    private @Nullable UnitExecutor unitExecutor;
    private @Nullable Journal journal;

    private Builder() {}

    /** Sets how many threads one call may use, the calling one included. */
    public Builder threads(int count) {
      if (count < 1 || count > Resources.MOST_THREADS) {
        throw new InvalidInputException(
            "threads must lie between 1 and " + Resources.MOST_THREADS + ", but is " + count);
      }
      threads = count;
      return this;
    }

    /**
     * Takes the other threads from this executor. It may be busy: the caller then does the work.
     */
    public Builder executor(Executor executor) {
      this.executor = executor;
      return this;
    }

    /** Finds plugins through this class loader, in place of the one that loaded the engine. */
    public Builder classLoader(ClassLoader loader) {
      classLoader = loader;
      return this;
    }

    /** Adds the plugins in the jars of a folder, or in one jar. */
    public Builder pluginDirectory(Path directory) {
      directories.add(directory);
      return this;
    }

    /** Adds a plugin. It replaces a discovered one of the same kind and name. */
    public Builder plugin(Plugin plugin) {
      plugins.add(plugin);
      return this;
    }

    /** Leaves out the plugins on the class path, the built-in ones among them. */
    public Builder withoutDiscovery() {
      discovers = false;
      return this;
    }

    /** Reads the data of scenarios through this source. */
    public Builder dataSource(DataSource source) {
      dataSource = source;
      return this;
    }

    /** Has the units of runs done by this executor. */
    public Builder unitExecutor(UnitExecutor units) {
      unitExecutor = units;
      return this;
    }

    /** Keeps finished units in this journal, in place of a checkpoint file. */
    public Builder journal(Journal journal) {
      this.journal = journal;
      return this;
    }

    /** Returns a Guice module that binds an engine with these settings. */
    public StqpModule module() {
      ClassLoader loader = classLoader == null ? Engine.class.getClassLoader() : classLoader;
      return new StqpModule(
          new EngineSettings(
              threads,
              executor,
              loader,
              discovers,
              List.copyOf(directories),
              List.copyOf(plugins),
              dataSource,
              unitExecutor,
              journal));
    }

    /** Returns the engine. Close it when you are done. */
    public Engine build() {
      try {
        return Guice.createInjector(module()).getInstance(Engine.class);
      } catch (ProvisionException e) {
        throw e.getCause() instanceof RuntimeException cause ? cause : e;
      }
    }
  }
}

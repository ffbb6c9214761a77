package io.stqp.engine;

import com.google.inject.Guice;
import com.google.inject.ProvisionException;
import io.stqp.model.Model;
import io.stqp.plugin.Plugin;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.scenario.Fault;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.study.Decision;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
 * PluginException}.
 */
public final class Engine implements AutoCloseable {
  private final PluginRegistry plugins;
  private final Resources resources;

  Engine(PluginRegistry plugins, Resources resources) {
    this.plugins = plugins;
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
    Solver solver = resources.use(() -> Planner.solver(plugins, spec, resources.threads()));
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
    };
  }

  /**
   * Makes the decision of one counterpart under one model, with {@code auto}. Nothing else is
   * solved, so the decision has no price.
   *
   * @throws InvalidInputException also if the counterpart has a grid of several points
   */
  public Decision decide(PluginSpec model, PluginSpec counterpart) {
    return decide(Scenario.builder().model(model).counterpart(counterpart).price(false).build());
  }

  /**
   * Makes the one decision of a scenario, which may have limits, a portfolio or another solver.
   *
   * @throws InvalidInputException also if the scenario asks for several decisions
   */
  public Decision decide(Scenario scenario) {
    List<Decision> decisions = run(scenario).decisions();
    if (decisions.size() != 1) {
      throw new InvalidInputException(
          "decide makes one decision, but this asks for " + decisions.size() + "; use run");
    }
    return decisions.get(0);
  }

  /** Runs a scenario to its end. */
  public Results run(Scenario scenario) {
    return run(scenario, RunOptions.defaults());
  }

  /** Runs a scenario. After a cancellation it returns what is finished, marked as partial. */
  public Results run(Scenario scenario, RunOptions options) {
    RunOptions stoppable = options.withCancellation(cancellation(options.cancellation()));
    return resources.use(
        () -> Runner.run(planner(scenario).plan(), stoppable, resources.workers()));
  }

  /**
   * Returns every fault of a scenario, in the order of its file. It reads files but solves nothing.
   */
  public List<Fault> validate(Scenario scenario) {
    return validate(scenario, warning -> {});
  }

  /** Works as {@link #validate(Scenario)}, and passes on the warnings about the inputs. */
  public List<Fault> validate(Scenario scenario, Consumer<String> warnings) {
    return resources.use(() -> planner(scenario).faults(warnings));
  }

  /** Returns the model of a scenario's first instance; for a portfolio, that of its covariance. */
  public Model model(Scenario scenario, Consumer<String> warnings) {
    return resources.use(
        () -> {
          Plan plan = planner(scenario).plan();
          plan.warnings().forEach(warnings);
          return plan.models().first().model();
        });
  }

  /**
   * Hands over the deterministic problems of a scenario, one at a time and without solving them.
   */
  public void forEachProblem(
      Scenario scenario, Consumer<String> warnings, Consumer<Reformulation> action) {
    resources.use(
        () -> {
          Plan plan = planner(scenario).plan();
          plan.warnings().forEach(warnings);
          plan.forEachProblem(action);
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
    return ScenarioSchema.of(
        plugins.ofKind(PluginKind.MODEL),
        plugins.ofKind(PluginKind.COUNTERPART),
        plugins.ofKind(PluginKind.SOLVER));
  }

  /**
   * Cancels the running calls and refuses new ones. The engine's own threads and plugin jars are
   * released once those calls have returned. An executor that the caller gave stays open.
   */
  @Override
  public void close() {
    resources.close();
  }

  private Planner planner(Scenario scenario) {
    return new Planner(plugins, scenario, resources.threads());
  }

  private BooleanSupplier cancellation(BooleanSupplier requested) {
    Thread caller = Thread.currentThread();
    return () -> resources.isClosed() || caller.isInterrupted() || requested.getAsBoolean();
  }

  /** Collects the settings of an engine. */
  public static final class Builder {
    private final List<Path> directories = new ArrayList<>();
    private final List<Plugin> plugins = new ArrayList<>();
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable Executor executor;
    private @Nullable ClassLoader classLoader;
    private boolean discovers = true;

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

    /** Returns a Guice module that binds an engine with these settings. */
    public StqpModule module() {
      ClassLoader loader = classLoader == null ? Engine.class.getClassLoader() : classLoader;
      return new StqpModule(
          new Settings(
              threads,
              executor,
              loader,
              discovers,
              List.copyOf(directories),
              List.copyOf(plugins)));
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

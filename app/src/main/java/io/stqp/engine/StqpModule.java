package io.stqp.engine;

import com.google.inject.Binder;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.binder.LinkedBindingBuilder;
import com.google.inject.multibindings.Multibinder;
import io.stqp.engine.internal.Bindings;
import io.stqp.engine.internal.EngineParts;
import io.stqp.engine.internal.EngineSettings;
import io.stqp.engine.internal.plan.Planner;
import io.stqp.engine.internal.plugin.PluginRegistry;
import io.stqp.engine.internal.run.Resources;
import io.stqp.engine.internal.run.Runner;
import io.stqp.plugin.Plugin;
import java.util.Optional;

/**
 * Binds {@link Engine} as a singleton in a host's injector. The host closes the engine. {@link
 * Engine.Builder#module()} gives a module with other than the default settings.
 *
 * <p>It may be installed any number of times, with at most one choice of other settings.
 */
public final class StqpModule implements Module {
  private final Optional<EngineSettings> settings;

  /** Creates the module with the settings of {@link Engine#create()}. */
  public StqpModule() {
    this.settings = Optional.empty();
  }

  StqpModule(EngineSettings settings) {
    this.settings = Optional.of(settings);
  }

  /**
   * Binds a plugin of the host, which Guice may construct and inject. It replaces a discovered one
   * of the same kind and name.
   */
  public static LinkedBindingBuilder<Plugin> addPlugin(Binder binder) {
    return Multibinder.newSetBinder(binder, Plugin.class).addBinding();
  }

  /** Binds the host's data source in place of the local files. */
  public static LinkedBindingBuilder<DataSource> setDataSource(Binder binder) {
    return Bindings.replacement(binder, DataSource.class);
  }

  /** Binds the host's executor of units in place of the engine's threads. */
  public static LinkedBindingBuilder<UnitExecutor> setUnitExecutor(Binder binder) {
    return Bindings.replacement(binder, UnitExecutor.class);
  }

  /** Binds the host's journal in place of the checkpoint file. */
  public static LinkedBindingBuilder<Journal> setJournal(Binder binder) {
    return Bindings.replacement(binder, Journal.class);
  }

  @Override
  public void configure(Binder binder) {
    for (EngineParts part : EngineParts.values()) {
      binder.install(part);
    }
    binder.install(Assembly.ENGINE);
    settings.ifPresent(binder::install);
  }

  /** Makes the engine of its parts. As a constant, it is installed once. */
  private enum Assembly implements Module {
    ENGINE;

    @Override
    public void configure(Binder binder) {
      Provider<PluginRegistry> plugins = binder.getProvider(PluginRegistry.class);
      Provider<Planner> planner = binder.getProvider(Planner.class);
      Provider<Runner> runner = binder.getProvider(Runner.class);
      Provider<Resources> resources = binder.getProvider(Resources.class);
      Bindings.singleton(
          binder,
          Engine.class,
          () -> new Engine(plugins.get(), planner.get(), runner.get(), resources.get()));
    }
  }
}

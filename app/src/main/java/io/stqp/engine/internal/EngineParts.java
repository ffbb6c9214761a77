package io.stqp.engine.internal;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import io.stqp.engine.DataSource;
import io.stqp.engine.Journal;
import io.stqp.engine.UnitExecutor;
import io.stqp.engine.internal.plan.Planner;
import io.stqp.engine.internal.plugin.Discovery;
import io.stqp.engine.internal.plugin.PluginJars;
import io.stqp.engine.internal.plugin.PluginRegistry;
import io.stqp.engine.internal.run.CheckpointJournal;
import io.stqp.engine.internal.run.LocalExecutor;
import io.stqp.engine.internal.run.Resources;
import io.stqp.engine.internal.run.Runner;
import io.stqp.plugin.Plugin;
import java.util.List;
import java.util.Set;

/** The parts of an engine, and what each needs. Guice installs equal modules once, as these are. */
public enum EngineParts implements Module {
  /** The threads, the jars and the plugins. */
  PLUGINS {
    @Override
    public void configure(Binder binder) {
      Multibinder.newSetBinder(binder, Plugin.class);
      Provider<Set<Plugin>> added = binder.getProvider(Key.get(new TypeLiteral<Set<Plugin>>() {}));
      Provider<EngineSettings> settings = binder.getProvider(EngineSettings.class);
      Provider<Resources> resources = binder.getProvider(Resources.class);
      Bindings.replaceable(binder, EngineSettings.class, EngineSettings::defaults);
      Bindings.singleton(binder, Resources.class, () -> open(settings.get()));
      Bindings.singleton(
          binder,
          PluginRegistry.class,
          () -> registry(settings.get(), resources.get(), added.get()));
    }
  },

  /** From a scenario to a plan. */
  PLANNING {
    @Override
    public void configure(Binder binder) {
      Provider<PluginRegistry> plugins = binder.getProvider(PluginRegistry.class);
      Provider<DataSource> data = binder.getProvider(DataSource.class);
      Provider<Resources> resources = binder.getProvider(Resources.class);
      Bindings.replaceable(binder, DataSource.class, () -> named -> named);
      Bindings.singleton(
          binder,
          Planner.class,
          () -> new Planner(plugins.get(), data.get(), resources.get().threads()));
    }
  },

  /** From a plan to results. */
  RUNNING {
    @Override
    public void configure(Binder binder) {
      Provider<Resources> resources = binder.getProvider(Resources.class);
      Provider<UnitExecutor> executor = binder.getProvider(UnitExecutor.class);
      Provider<Journal> journal = binder.getProvider(Journal.class);
      Bindings.replaceable(
          binder, UnitExecutor.class, () -> new LocalExecutor(resources.get().workers()));
      Bindings.replaceable(binder, Journal.class, CheckpointJournal::new);
      Bindings.singleton(
          binder, Runner.class, () -> new Runner(executor.get(), journal.get(), resources.get()));
    }
  };

  private static Resources open(EngineSettings settings) {
    PluginJars jars = PluginJars.open(settings.directories(), settings.classLoader());
    return new Resources(settings.threads(), settings.executor(), jars);
  }

  private static PluginRegistry registry(
      EngineSettings settings, Resources resources, Set<Plugin> added) {
    try {
      boolean searches = settings.discovers() || !settings.directories().isEmpty();
      return PluginRegistry.of(
          searches ? Discovery.find(resources.loader(), settings.discovers()) : List.of(), added);
    } catch (RuntimeException e) {
      resources.close();
      throw e;
    }
  }
}

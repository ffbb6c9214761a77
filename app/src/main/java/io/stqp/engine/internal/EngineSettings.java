package io.stqp.engine.internal;

import com.google.inject.Binder;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import io.stqp.engine.DataSource;
import io.stqp.engine.Journal;
import io.stqp.engine.UnitExecutor;
import io.stqp.plugin.Plugin;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** What an engine's builder has collected. As a module, it binds that over the defaults. */
public record EngineSettings(
    int threads,
    @Nullable Executor executor,
    ClassLoader classLoader,
    boolean discovers,
    List<Path> directories,
    List<Plugin> plugins,
    @Nullable DataSource dataSource,
    @Nullable UnitExecutor unitExecutor,
    @Nullable Journal journal)
    implements Module {
  public static EngineSettings defaults() {
    int processors = Runtime.getRuntime().availableProcessors();
    return new EngineSettings(
        processors,
        null,
        EngineSettings.class.getClassLoader(),
        true,
        List.of(),
        List.of(),
        null,
        null,
        null);
  }

  @Override
  public void configure(Binder binder) {
    Bindings.replace(binder, EngineSettings.class, this);
    Bindings.replace(binder, DataSource.class, dataSource);
    Bindings.replace(binder, UnitExecutor.class, unitExecutor);
    Bindings.replace(binder, Journal.class, journal);
    for (Plugin plugin : plugins) {
      Multibinder.newSetBinder(binder, Plugin.class)
          .addBinding()
          .toProvider(Bindings.provider(() -> plugin));
    }
  }
}

package io.stqp.engine.internal;

import com.google.inject.Binder;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import io.stqp.engine.DataSource;
import io.stqp.engine.Journal;
import io.stqp.engine.UnitExecutor;
import io.stqp.plugin.Plugin;
import java.nio.file.Path;
import java.util.Arrays;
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

  /** Guice hashes each module, and a record's own method takes tens of milliseconds to link. */
  @Override
  public int hashCode() {
    return threads;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EngineSettings that && components().equals(that.components());
  }

  private List<@Nullable Object> components() {
    return Arrays.asList(
        threads,
        executor,
        classLoader,
        discovers,
        directories,
        plugins,
        dataSource,
        unitExecutor,
        journal);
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

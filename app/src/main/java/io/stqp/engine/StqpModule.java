package io.stqp.engine;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.TypeLiteral;
import com.google.inject.binder.LinkedBindingBuilder;
import com.google.inject.multibindings.Multibinder;
import io.stqp.plugin.Plugin;
import java.util.Set;

/**
 * Binds {@link Engine} as a singleton in a host's injector. The host closes the engine. {@link
 * Engine.Builder#module()} gives a module with other than the default settings.
 */
public final class StqpModule implements Module {
  private final Settings settings;

  /** Creates the module with the settings of {@link Engine#create()}. */
  public StqpModule() {
    this(Engine.builder().module().settings);
  }

  StqpModule(Settings settings) {
    this.settings = settings;
  }

  /**
   * Binds a plugin of the host, which Guice may construct and inject. It replaces a discovered one
   * of the same kind and name.
   */
  public static LinkedBindingBuilder<Plugin> addPlugin(Binder binder) {
    return Multibinder.newSetBinder(binder, Plugin.class).addBinding();
  }

  /**
   * Every binding is to a provider instance. For an injected constructor or a provider method Guice
   * would generate a class through {@code sun.misc.Unsafe}, about which Java 24 and later warn.
   */
  @Override
  public void configure(Binder binder) {
    Multibinder.newSetBinder(binder, Plugin.class);
    for (Plugin plugin : settings.plugins()) {
      addPlugin(binder).toProvider(provider(() -> plugin));
    }
    Provider<Set<Plugin>> added = binder.getProvider(Key.get(new TypeLiteral<Set<Plugin>>() {}));
    Provider<Resources> resources = binder.getProvider(Resources.class);
    Provider<PluginRegistry> registry = binder.getProvider(PluginRegistry.class);
    binder
        .bind(Resources.class)
        .toProvider(provider(() -> Resources.open(settings)))
        .in(Scopes.SINGLETON);
    binder
        .bind(PluginRegistry.class)
        .toProvider(provider(() -> registry(resources.get(), added.get())))
        .in(Scopes.SINGLETON);
    binder
        .bind(Engine.class)
        .toProvider(provider(() -> new Engine(registry.get(), resources.get())))
        .in(Scopes.SINGLETON);
  }

  private PluginRegistry registry(Resources resources, Set<Plugin> added) {
    try {
      return PluginRegistry.of(Discovery.find(resources.loader(), settings), added);
    } catch (RuntimeException e) {
      resources.close();
      throw e;
    }
  }

  /** Tells the compiler which of the two provider interfaces a lambda stands for. */
  private static <T> Provider<T> provider(Provider<T> provider) {
    return provider;
  }
}

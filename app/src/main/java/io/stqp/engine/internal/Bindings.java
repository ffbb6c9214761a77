package io.stqp.engine.internal;

import com.google.inject.Binder;
import com.google.inject.Binding;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.binder.LinkedBindingBuilder;
import com.google.inject.name.Named;
import com.google.inject.name.Names;
import org.jspecify.annotations.Nullable;

/**
 * Binds to provider instances. For an injected constructor or a provider method, Guice would
 * generate a class through {@code sun.misc.Unsafe}, about which Java 24 and later warn.
 */
public final class Bindings {
  private static final Named FROM_HOST = Names.named("io.stqp.replacement");

  private Bindings() {}

  public static <T> void singleton(Binder binder, Class<T> type, Provider<T> provider) {
    binder.bind(type).toProvider(provider).in(Scopes.SINGLETON);
  }

  /**
   * Binds a singleton that gives way to a {@link #replacement}. An {@code OptionalBinder} would do
   * the same with a dozen bindings, which every start of the program would pay for.
   */
  static <T> void replaceable(Binder binder, Class<T> type, Provider<T> standard) {
    Provider<Injector> injector = binder.getProvider(Injector.class);
    singleton(
        binder,
        type,
        () -> {
          Binding<T> hosts = injector.get().getExistingBinding(Key.get(type, FROM_HOST));
          return hosts == null ? standard.get() : hosts.getProvider().get();
        });
  }

  public static <T> LinkedBindingBuilder<T> replacement(Binder binder, Class<T> type) {
    return binder.bind(Key.get(type, FROM_HOST));
  }

  /** Replaces a default by an instance, if there is one. */
  static <T> void replace(Binder binder, Class<T> type, @Nullable T instance) {
    if (instance != null) {
      replacement(binder, type).toProvider(provider(() -> instance));
    }
  }

  /** Tells the compiler which of the two provider interfaces a lambda stands for. */
  static <T> Provider<T> provider(Provider<T> provider) {
    return provider;
  }
}

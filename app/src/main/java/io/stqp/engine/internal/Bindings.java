package io.stqp.engine.internal;

import com.google.inject.Binder;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.binder.LinkedBindingBuilder;
import com.google.inject.multibindings.OptionalBinder;
import org.jspecify.annotations.Nullable;

/**
 * Binds to provider instances. For an injected constructor or a provider method, Guice would
 * generate a class through {@code sun.misc.Unsafe}, about which Java 24 and later warn.
 */
public final class Bindings {
  private Bindings() {}

  public static <T> void singleton(Binder binder, Class<T> type, Provider<T> provider) {
    binder.bind(type).toProvider(provider).in(Scopes.SINGLETON);
  }

  /** Binds a singleton that gives way to a {@link #replacement}. */
  static <T> void replaceable(Binder binder, Class<T> type, Provider<T> provider) {
    OptionalBinder.newOptionalBinder(binder, type)
        .setDefault()
        .toProvider(provider)
        .in(Scopes.SINGLETON);
  }

  public static <T> LinkedBindingBuilder<T> replacement(Binder binder, Class<T> type) {
    return OptionalBinder.newOptionalBinder(binder, type).setBinding();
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

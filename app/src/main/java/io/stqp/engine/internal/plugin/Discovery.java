package io.stqp.engine.internal.plugin;

import io.stqp.engine.InstalledPlugin;
import io.stqp.engine.PluginException;
import io.stqp.engine.PluginKind;
import io.stqp.plugin.Plugin;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Finds plugins through {@link ServiceLoader}. */
public final class Discovery {
  private Discovery() {}

  /** Returns the plugins that a loader sees: only those of outside jars if discovery is off. */
  public static List<InstalledPlugin> find(ClassLoader loader, boolean discovers) {
    List<InstalledPlugin> found = new ArrayList<>();
    for (PluginKind kind : PluginKind.values()) {
      for (ServiceLoader.Provider<? extends Plugin> provider : providers(kind.service(), loader)) {
        if (discovers || loader.equals(provider.type().getClassLoader())) {
          String source = source(provider.type());
          found.add(PluginRegistry.install(kind, create(provider, source), source));
        }
      }
    }
    return found;
  }

  /** Returns the name of the jar that holds a class, or the path of its folder. */
  static String source(Class<?> type) {
    CodeSource code = type.getProtectionDomain().getCodeSource();
    if (code == null || code.getLocation() == null) {
      return type.getName();
    }
    String path = code.getLocation().getPath().replace("+", "%2B");
    String decoded =
        path.matches(".*%(?!\\p{XDigit}{2}).*")
            ? path
            : URLDecoder.decode(path, StandardCharsets.UTF_8);
    return decoded.endsWith("/") ? decoded : decoded.substring(decoded.lastIndexOf('/') + 1);
  }

  private static <T extends Plugin> List<ServiceLoader.Provider<T>> providers(
      Class<T> service, ClassLoader loader) {
    List<ServiceLoader.Provider<T>> providers = new ArrayList<>();
    try {
      Iterator<ServiceLoader.Provider<T>> all =
          ServiceLoader.load(service, loader).stream().iterator();
      all.forEachRemaining(providers::add);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new PluginException("a plugin cannot be loaded: " + PluginGuard.describe(e), e);
    }
    return providers;
  }

  private static Plugin create(ServiceLoader.Provider<? extends Plugin> provider, String source) {
    try {
      return provider.get();
    } catch (ServiceConfigurationError | LinkageError e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      String name = provider.type().getName();
      throw new PluginException(
          source + ": the plugin " + name + " failed to start: " + PluginGuard.describe(cause), e);
    }
  }
}

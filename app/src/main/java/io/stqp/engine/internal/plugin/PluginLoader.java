package io.stqp.engine.internal.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prefers the plugins' jars to its parent, except in some shared packages. A build of the engine
 * that runs inside a framework asks for this, since the framework's libraries would otherwise
 * replace a plugin's own, and silently change its results.
 */
final class PluginLoader extends URLClassLoader {
  /** The resource by which a build asks. Each line is a package's prefix, or a comment. */
  private static final String SHARED = "META-INF/stqp/shared-packages";

  static {
    registerAsParallelCapable();
  }

  private final List<String> shared;

  private PluginLoader(URL[] jars, ClassLoader parent, List<String> shared) {
    super(jars, parent);
    this.shared = shared;
  }

  /** Returns such a loader if the parent asks for one, and else an ordinary one. */
  static URLClassLoader of(URL[] jars, ClassLoader parent) {
    try (InputStream in = parent.getResourceAsStream(SHARED)) {
      if (in == null) {
        return new URLClassLoader(jars, parent);
      }
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return new PluginLoader(
          jars,
          parent,
          text.lines().filter(line -> !line.isBlank() && !line.startsWith("#")).toList());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + SHARED + ": " + e.getMessage(), e);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      return own(name.replace('.', '/') + ".class") == null
          ? super.loadClass(name, resolve)
          : findClass(name);
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = own(name);
    return own == null ? super.getResource(name) : own;
  }

  /** Returns the jars' copy of a resource, unless the JDK has one or its package is shared. */
  private @Nullable URL own(String resource) {
    String dotted = resource.replace('/', '.');
    URL own = shared.stream().anyMatch(dotted::startsWith) ? null : findResource(resource);
    return own == null || getPlatformClassLoader().getResource(resource) != null ? null : own;
  }
}

package io.stqp.engine.internal.plugin;

import io.stqp.engine.PluginException;
import io.stqp.engine.PluginKind;
import io.stqp.problem.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Outside jars behind one class loader, so that a plugin finds the libraries beside it. Their
 * providers are checked here, since the errors of {@link java.util.ServiceLoader} name no jar.
 */
public final class PluginJars {
  private static final int MOST_SERVICE_BYTES = 1 << 20;

  private final ClassLoader parent;
  private final @Nullable URLClassLoader own;
  private final List<Path> jars;
  private final List<String> warnings;

  private PluginJars(
      ClassLoader parent, @Nullable URLClassLoader own, List<Path> jars, List<String> warnings) {
    this.jars = jars;
    this.parent = parent;
    this.own = own;
    this.warnings = List.copyOf(warnings);
  }

  public static PluginJars open(List<Path> directories, ClassLoader parent) {
    if (directories.isEmpty()) {
      return new PluginJars(parent, null, List.of(), List.of());
    }
    Map<Path, List<String>> providers = new LinkedHashMap<>();
    List<String> warnings = new ArrayList<>();
    for (Path directory : directories) {
      providers.putAll(survey(directory, warnings));
    }
    URL[] urls = providers.keySet().stream().map(PluginJars::url).toArray(URL[]::new);
    PluginJars jars =
        new PluginJars(
            parent, PluginLoader.of(urls, parent), List.copyOf(providers.keySet()), warnings);
    try {
      jars.check(providers);
      return jars;
    } catch (RuntimeException e) {
      jars.close();
      throw e;
    }
  }

  public ClassLoader loader() {
    return own == null ? parent : own;
  }

  /** Returns every jar that the loader searches, in its order. */
  public List<Path> files() {
    return JarList.withClassPaths(jars);
  }

  public List<String> warnings() {
    return warnings;
  }

  public void close() {
    try {
      if (own != null) {
        own.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the provider classes of each jar. A jar without any may be a plugin's library. */
  private static Map<Path, List<String>> survey(Path directory, List<String> warnings) {
    Map<Path, List<String>> providers = new LinkedHashMap<>();
    List<String> idle = new ArrayList<>();
    for (Path jar : JarList.in(directory)) {
      List<String> classes = providersIn(jar);
      providers.put(jar, classes);
      if (classes.isEmpty()) {
        idle.add(jar.toString());
      }
    }
    String cause =
        ": no plugin provider is listed under META-INF/services, such as in "
            + PluginKind.MODEL.service().getName();
    if (providers.isEmpty()) {
      warnings.add(directory + ": this folder holds no jar");
    } else if (idle.size() == providers.size()) {
      throw new InvalidInputException(String.join(", ", idle) + cause);
    } else if (!idle.isEmpty()) {
      warnings.add(String.join(", ", idle) + cause + "; used as a library only");
    }
    return providers;
  }

  private static List<String> providersIn(Path jar) {
    List<String> classes = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (PluginKind kind : PluginKind.values()) {
        ZipEntry entry = zip.getEntry("META-INF/services/" + kind.service().getName());
        if (entry != null) {
          byte[] bytes = zip.getInputStream(entry).readNBytes(MOST_SERVICE_BYTES);
          new String(bytes, StandardCharsets.UTF_8)
              .lines()
              .map(line -> line.replaceFirst("#.*", "").strip())
              .filter(line -> !line.isEmpty())
              .forEach(classes::add);
        }
      }
    } catch (IOException e) {
      throw new InvalidInputException(
          jar + ": this is not a readable jar (" + e.getMessage() + ")", e);
    }
    return classes;
  }

  private void check(Map<Path, List<String>> providers) {
    Map<String, Path> owners = new HashMap<>();
    for (Map.Entry<Path, List<String>> entry : providers.entrySet()) {
      Path jar = entry.getKey();
      boolean addsAny = false;
      for (String name : entry.getValue()) {
        // A jar that bundles core lists core's plugins too; those are not its own.
        if (loader().equals(load(jar, name).getClassLoader())) {
          addsAny = true;
          Path other = owners.putIfAbsent(name, jar);
          if (other != null && !other.equals(jar)) {
            throw new PluginException(
                other + " and " + jar + " both hold the plugin " + name + "; remove one", null);
          }
        }
      }
      if (!addsAny && !entry.getValue().isEmpty()) {
        String name = entry.getValue().get(0);
        throw new PluginException(
            jar + ": the plugin " + name + " is already in " + Discovery.source(load(jar, name)),
            null);
      }
    }
  }

  private Class<?> load(Path jar, String name) {
    try {
      Class<?> type = Class.forName(name, false, loader());
      if (Stream.of(PluginKind.values()).noneMatch(kind -> kind.service().isAssignableFrom(type))) {
        throw new PluginException(jar + ": " + name + " implements no plugin interface", null);
      }
      return type.getConstructor().getDeclaringClass();
    } catch (UnsupportedClassVersionError e) {
      int running = Runtime.version().feature();
      throw new PluginException(
          jar
              + " was built for a later Java version than this one ("
              + running
              + "); run a later Java, or build it with --release "
              + running,
          e);
    } catch (ClassNotFoundException e) {
      throw new PluginException(jar + " lists the provider " + name + " but does not hold it", e);
    } catch (NoSuchMethodException e) {
      throw new PluginException(
          jar + ": " + name + " needs a public constructor without parameters", e);
    } catch (LinkageError e) {
      throw new PluginException(
          jar + ": " + name + " cannot be loaded: " + PluginGuard.describe(e), e);
    }
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new InvalidInputException(jar + ": this path cannot be put on a class path", e);
    }
  }
}

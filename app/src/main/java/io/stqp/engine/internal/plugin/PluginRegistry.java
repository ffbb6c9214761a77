package io.stqp.engine.internal.plugin;

import io.stqp.engine.InstalledPlugin;
import io.stqp.engine.PluginException;
import io.stqp.engine.PluginKind;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Plugin;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.internal.Words;
import io.stqp.scenario.internal.keys.PluginCompanions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The plugins of one engine, by kind and name. Immutable. */
public final class PluginRegistry {
  private static final Pattern NAME = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

  private final Map<String, InstalledPlugin> plugins;

  private PluginRegistry(Map<String, InstalledPlugin> plugins) {
    this.plugins = plugins;
  }

  /** The host's plugins replace discovered ones. Any other shared name is a clash. */
  public static PluginRegistry of(List<InstalledPlugin> discovered, Collection<Plugin> added) {
    List<InstalledPlugin> hosted = new ArrayList<>();
    for (Plugin plugin : added) {
      int before = hosted.size();
      for (PluginKind kind : PluginKind.values()) {
        if (kind.service().isInstance(plugin)) {
          hosted.add(install(kind, plugin, plugin.getClass().getName()));
        }
      }
      if (hosted.size() == before) {
        throw new PluginException(
            plugin.getClass().getName() + " provides no model, counterpart or solver", null);
      }
    }
    Map<String, InstalledPlugin> plugins = index(discovered);
    plugins.putAll(index(hosted));
    return new PluginRegistry(plugins);
  }

  /** Checks what a plugin declares, so that a fault there shows at once and with its source. */
  static InstalledPlugin install(PluginKind kind, Plugin plugin, String source) {
    String who = source + ": the plugin " + plugin.getClass().getName();
    try {
      int version = plugin.spiVersion();
      if (version < 1 || version > Plugin.SPI_VERSION) {
        throw new PluginException(
            who + " needs SPI version " + version + ", but this stqp has " + Plugin.SPI_VERSION,
            null);
      }
      String name = String.valueOf(plugin.name());
      if (!NAME.matcher(name).matches()) {
        throw new PluginException(
            who + " is named " + Words.quote(name) + "; use lower-case words and hyphens", null);
      }
      Objects.requireNonNull(plugin.description(), "the description is null");
      requireDistinctKeys(kind, plugin, who);
      return new InstalledPlugin(kind, name, plugin, source);
    } catch (PluginException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new PluginException(who + " failed to describe itself: " + PluginGuard.describe(e), e);
    }
  }

  /** Returns the scenario's own keys that stand among the parameters of a plugin. */
  public static List<String> keysBeside(PluginKind kind) {
    return switch (kind) {
      case MODEL -> PluginCompanions.MODEL.names();
      case COUNTERPART -> List.of();
      case SOLVER -> PluginCompanions.SOLVER.names();
    };
  }

  private static void requireDistinctKeys(PluginKind kind, Plugin plugin, String who) {
    Set<String> taken = new HashSet<>(keysBeside(kind));
    taken.add("type");
    for (Parameter<?> parameter : plugin.parameters()) {
      if (!taken.add(parameter.name())) {
        throw new PluginException(
            who + " declares '" + parameter.name() + "', a key that is already taken", null);
      }
    }
  }

  private static Map<String, InstalledPlugin> index(List<InstalledPlugin> plugins) {
    Map<String, InstalledPlugin> index = new TreeMap<>();
    for (InstalledPlugin plugin : plugins) {
      InstalledPlugin other = index.put(key(plugin.kind(), plugin.name()), plugin);
      if (other != null) {
        throw new PluginException(
            "two plugins have one name: " + other + " and " + plugin + "; remove or rename one",
            null);
      }
    }
    return index;
  }

  private static String key(PluginKind kind, String name) {
    return kind + " " + name;
  }

  public List<InstalledPlugin> all() {
    return List.copyOf(plugins.values());
  }

  public List<Plugin> ofKind(PluginKind kind) {
    return all().stream().filter(one -> one.kind() == kind).map(InstalledPlugin::plugin).toList();
  }

  public Optional<InstalledPlugin> lookUp(PluginKind kind, String name) {
    return Optional.ofNullable(plugins.get(key(kind, name)));
  }

  /** Returns a plugin, or refuses its name with the nearest valid one. */
  public InstalledPlugin find(PluginKind kind, String name) {
    InstalledPlugin plugin = plugins.get(key(kind, name));
    if (plugin == null) {
      List<String> names = ofKind(kind).stream().map(Plugin::name).toList();
      String hint = Words.nearest(name, names).isPresent() ? "" : ", or add its jar with --plugins";
      throw new InvalidInputException(Words.unknown(kind.word(), name, names) + hint);
    }
    return plugin;
  }

  /** Tells whether the host added a plugin as an object, which no other process can discover. */
  public static boolean isHosted(InstalledPlugin installed) {
    return installed.source().equals(installed.plugin().getClass().getName());
  }
}

package io.stqp.engine;

import io.stqp.plugin.Plugin;

/**
 * A plugin that an engine can use.
 *
 * @param source the jar or folder that it came from, or its class if the host added it
 */
public record InstalledPlugin(PluginKind kind, String name, Plugin plugin, String source) {
  /** Returns the plugin as messages name it. */
  @Override
  public String toString() {
    return "the " + kind.word() + " '" + name + "' (" + source + ")";
  }
}

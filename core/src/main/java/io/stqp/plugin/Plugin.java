package io.stqp.plugin;

import java.util.List;

/** What models, solvers and counterparts have in common. Implementations are thread-safe. */
public interface Plugin {
  /** The version of the plugin interfaces in this release. */
  int SPI_VERSION = 1;

  /** Returns the name that scenarios use as {@code type}: lower-case words joined by hyphens. */
  String name();

  /** Returns one sentence for the list of plugins. */
  String description();

  /** Declares the parameters. Checks, help and the JSON Schema all come from this list. */
  default List<Parameter<?>> parameters() {
    return List.of();
  }

  /**
   * Returns the version of the interfaces that the plugin needs. The default stays 1 in every
   * release; a plugin that relies on later additions returns their version.
   */
  default int spiVersion() {
    return 1;
  }
}

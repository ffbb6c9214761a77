package io.stqp.engine;

import io.stqp.counterpart.CounterpartProvider;
import io.stqp.model.ModelProvider;
import io.stqp.plugin.Plugin;
import io.stqp.solver.SolverProvider;
import java.util.Locale;

/** The kinds of plugin. Names are unique within a kind. */
public enum PluginKind {
  /** A {@link ModelProvider}. */
  MODEL(ModelProvider.class),
  /** A {@link CounterpartProvider}. */
  COUNTERPART(CounterpartProvider.class),
  /** A {@link SolverProvider}. */
  SOLVER(SolverProvider.class);

  private final Class<? extends Plugin> service;

  PluginKind(Class<? extends Plugin> service) {
    this.service = service;
  }

  /** Returns the interface under which plugins of this kind are registered. */
  public Class<? extends Plugin> service() {
    return service;
  }

  /** Returns the kind as a word in a sentence. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}

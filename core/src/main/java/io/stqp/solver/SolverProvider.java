package io.stqp.solver;

import io.stqp.plugin.Arguments;
import io.stqp.plugin.Plugin;

/**
 * A solver plugin, found through {@link java.util.ServiceLoader}. The keys {@code gap} and {@code
 * time-limit} belong to every solver and arrive in {@link SolveOptions}: do not declare them.
 */
public interface SolverProvider extends Plugin {
  /** Creates the solver from checked arguments. */
  Solver create(Arguments arguments);
}

package io.stqp.engine;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.PluginSpec;
import io.stqp.solver.Solution;
import io.stqp.study.Decision;

/**
 * The shortest way to a solution or a decision. For many problems, or for options, keep an {@link
 * Engine}.
 */
public final class Stqp {
  private Stqp() {}

  /** Works as {@link Engine#decide(PluginSpec, PluginSpec)}, with the plugins on the class path. */
  public static Decision decide(PluginSpec model, PluginSpec counterpart) {
    try (Engine engine = Engine.create()) {
      return engine.decide(model, counterpart);
    }
  }

  /** Minimises x'Qx over the simplex, to a proved relative gap of 1e-6. */
  public static Solution solve(double[][] matrix) {
    try (Engine engine = Engine.create()) {
      return engine.solve(Problem.of(SymmetricMatrix.of(matrix)));
    }
  }
}

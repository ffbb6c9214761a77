package io.stqp.engine;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;

/** The shortest way to a solution. For many problems, or for options, keep an {@link Engine}. */
public final class Stqp {
  private Stqp() {}

  /** Minimises x'Qx over the simplex, to a proved relative gap of 1e-6. */
  public static Solution solve(double[][] matrix) {
    try (Engine engine = Engine.create()) {
      return engine.solve(Problem.of(SymmetricMatrix.of(matrix)));
    }
  }
}

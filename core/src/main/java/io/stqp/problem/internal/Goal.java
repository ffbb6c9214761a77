package io.stqp.problem.internal;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;

/** What is certain about the problems of a run: the limits, and the linear term c'x. Immutable. */
public final class Goal {
  private final Constraints constraints;
  private final double[] linearTerm;

  /** Takes c, which is empty if there is none. */
  public Goal(Constraints constraints, double... linearTerm) {
    this.constraints = constraints;
    this.linearTerm = linearTerm.clone();
  }

  public Constraints constraints() {
    return constraints;
  }

  /** Returns a copy of c, which is empty if there is none. */
  public double[] linearTerm() {
    return linearTerm.clone();
  }

  /** Returns the problem of minimising x'Qx + c'x under the limits. */
  public Problem problem(SymmetricMatrix matrix) {
    Problem quadratic = Problem.of(matrix, constraints);
    return linearTerm.length == 0 ? quadratic : quadratic.withLinearTerm(linearTerm);
  }

  /** Returns c'x. */
  public double linearValue(double[] x) {
    return linearTerm.length == 0 ? 0 : Matrices.dot(linearTerm, x);
  }
}

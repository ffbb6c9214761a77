package io.stqp.study.internal.sampled;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Goal;

/**
 * The risk of the objective as x'Mx + c'x + k·deviation, and the problems that stand in for it.
 *
 * @param usual the k of most points
 */
record StandIn(SymmetricMatrix location, Goal goal, double usual) {
  /** Returns the risk of a point over which the draws have passed. */
  double risk(Candidate point) {
    return mean(point.x()) + point.multiple(usual) * point.deviation();
  }

  double mean(double[] x) {
    return location.quadraticForm(x) + goal.linearValue(x);
  }

  /** Returns the problem of minimising the mean plus x'Px. */
  Problem problem(SymmetricMatrix premium) {
    return goal.problem(location.plus(1, premium));
  }

  /** Returns the matrix of ‖y − x‖² − ‖x‖² for y on the simplex. */
  static SymmetricMatrix squaredDistanceFrom(double[] x) {
    return SymmetricMatrix.generate(x.length, (i, j) -> (i == j ? 1 : 0) - x[i] - x[j]);
  }
}

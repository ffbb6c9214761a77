package io.stqp.benchmarks.peers;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import io.stqp.plugin.Arguments;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The mixed-integer program of Gondzio and Yıldırım (2021): minimise t subject to Qx ≤ te + z, x ≤
 * y and 0 ≤ z_j ≤ U_j(1 − y_j), for x on the simplex and binary y. U_j is the greatest entry of
 * column j less a lower bound on the minimum.
 */
public abstract class Milp implements SolverProvider {
  /** The program on HiGHS. */
  public static final class OnHighs extends Milp {
    /** Creates the provider. */
    public OnHighs() {
      super(OrTools.HIGHS);
    }
  }

  /** The program on SCIP. */
  public static final class OnScip extends Milp {
    /** Creates the provider. */
    public OnScip() {
      super(OrTools.SCIP);
    }
  }

  private final OrTools backend;

  private Milp(OrTools backend) {
    this.backend = backend;
  }

  @Override
  public String name() {
    return "milp-" + backend.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String description() {
    return "The mixed-integer program of Gondzio and Yıldırım on " + backend + ".";
  }

  @Override
  public Solver create(Arguments arguments) {
    return (problem, options) -> backend.solve(model(problem), problem, options);
  }

  /** The variables are x, y, z and t, in that order. */
  private static MPModelProto.Builder model(Problem problem) {
    SymmetricMatrix q = problem.matrix();
    int n = q.dimension();
    double least = problem.leastEntry();
    double bound =
        least + 1 / IntStream.range(0, n).mapToDouble(i -> 1 / (q.get(i, i) - least)).sum();
    MPModelProto.Builder model = OrTools.simplex(n);
    for (int j = 0; j < n; j++) {
      model.addVariable(OrTools.variable(0, 1).setIsInteger(true));
    }
    for (int j = 0; j < n; j++) {
      MPConstraintProto.Builder gradient = atMost(0);
      double slack = 0;
      for (int i = 0; i < n; i++) {
        gradient.addVarIndex(i).addCoefficient(q.get(i, j));
        slack = Math.max(slack, q.get(i, j) - bound);
      }
      model.addVariable(OrTools.variable(0, slack));
      model.addConstraint(
          gradient.addVarIndex(2 * n + j).addCoefficient(-1).addVarIndex(3 * n).addCoefficient(-1));
      model.addConstraint(
          atMost(0).addVarIndex(j).addCoefficient(1).addVarIndex(n + j).addCoefficient(-1));
      model.addConstraint(
          atMost(slack)
              .addVarIndex(2 * n + j)
              .addCoefficient(1)
              .addVarIndex(n + j)
              .addCoefficient(slack));
    }
    return model.addVariable(
        OrTools.variable(bound, Double.POSITIVE_INFINITY).setObjectiveCoefficient(1));
  }

  private static MPConstraintProto.Builder atMost(double limit) {
    return MPConstraintProto.newBuilder().setUpperBound(limit);
  }
}

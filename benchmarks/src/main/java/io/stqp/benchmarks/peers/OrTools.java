package io.stqp.benchmarks.peers;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import io.stqp.problem.Problem;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import java.util.Arrays;

/** The solvers inside OR-Tools, each on one thread and at the caller's gap. */
enum OrTools {
  HIGHS(
      MPModelRequest.SolverType.HIGHS_MIXED_INTEGER_PROGRAMMING,
      "output_flag=false\nthreads=1\nmip_rel_gap="),
  SCIP(MPModelRequest.SolverType.SCIP_MIXED_INTEGER_PROGRAMMING, "limits/gap = "),
  GLOP(MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING, "");

  private final MPModelRequest.SolverType type;
  private final String settingsUpToGap;

  OrTools(MPModelRequest.SolverType type, String settingsUpToGap) {
    this.type = type;
    this.settingsUpToGap = settingsUpToGap;
  }

  /** Starts a model whose first n variables are a point of the simplex. */
  static MPModelProto.Builder simplex(int n) {
    MPModelProto.Builder model = MPModelProto.newBuilder();
    MPConstraintProto.Builder sum =
        MPConstraintProto.newBuilder().setLowerBound(1).setUpperBound(1);
    for (int i = 0; i < n; i++) {
      model.addVariable(variable(0, 1));
      sum.addVarIndex(i).addCoefficient(1);
    }
    return model.addConstraint(sum);
  }

  static MPVariableProto.Builder variable(double min, double max) {
    return MPVariableProto.newBuilder().setLowerBound(min).setUpperBound(max);
  }

  Solution solve(MPModelProto.Builder model, Problem problem, SolveOptions options) {
    MPSolutionResponse response = ask(model, options);
    double[] x = new double[problem.dimension()];
    if (response.getVariableValueCount() > 0) {
      Arrays.setAll(x, response::getVariableValue);
    }
    return Answers.of(
        problem, options, x, response.getStatus() == MPSolverResponseStatus.MPSOLVER_OPTIMAL);
  }

  MPSolutionResponse ask(MPModelProto.Builder model, SolveOptions options) {
    Loader.loadNativeLibraries();
    MPModelRequest.Builder request =
        MPModelRequest.newBuilder()
            .setModel(model)
            .setSolverType(type)
            .setSolverSpecificParameters(this == GLOP ? "" : settingsUpToGap + options.gap());
    options
        .timeLimit()
        .ifPresent(limit -> request.setSolverTimeLimitSeconds(limit.toMillis() / 1e3));
    MPSolutionResponse response = MPSolver.solveWithProto(request.build());
    if (response.getStatus().name().contains("INVALID")) {
      throw new IllegalStateException(this + " refused the model: " + response.getStatusStr());
    }
    return response;
  }
}

package io.stqp.benchmarks.peers;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import io.stqp.problem.Problem;
import io.stqp.solver.SolveOptions;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The peers for problems under limits. They are no {@link io.stqp.solver.Solver}s, since their
 * points meet the limits only to their own tolerances.
 */
public enum LimitPeer {
  /** SCIP on the perspective form of a convex problem under max-holdings or buy-ins. */
  PERSPECTIVE_SCIP("Perspective, SCIP", OrTools.SCIP, QuadraticModel::perspective),
  /** The optimality conditions as a mixed-integer linear program, on HiGHS. */
  KKT_HIGHS("KKT, HiGHS", OrTools.HIGHS, KktModel::of),
  /** The same on SCIP. */
  KKT_SCIP("KKT, SCIP", OrTools.SCIP, KktModel::of),
  /** SCIP on the quadratic program itself. */
  QUADRATIC_SCIP(
      "Quadratic, SCIP", OrTools.SCIP, problem -> Optional.of(QuadraticModel.of(problem)));

  /**
   * What a peer found.
   *
   * @param value x'Qx at its point; infinity if it has none
   */
  public record Answer(double value, boolean proved) {}

  private final String title;
  private final OrTools backend;

  @SuppressWarnings("ImmutableEnumChecker") // the functions have no state
  private final Function<Problem, Optional<MPModelProto.Builder>> formulation;

  LimitPeer(
      String title,
      OrTools backend,
      Function<Problem, Optional<MPModelProto.Builder>> formulation) {
    this.title = title;
    this.backend = backend;
    this.formulation = formulation;
  }

  /** Returns the heading of its column. */
  public String title() {
    return title;
  }

  /** Builds the model and solves it, unless this peer has no formulation for the problem. */
  public Optional<Answer> solve(Problem problem, SolveOptions options) {
    return formulation.apply(problem).map(model -> answer(problem, backend.ask(model, options)));
  }

  private static Answer answer(Problem problem, MPSolutionResponse response) {
    if (response.getVariableValueCount() == 0) {
      return new Answer(Double.POSITIVE_INFINITY, false);
    }
    double[] x =
        IntStream.range(0, problem.dimension()).mapToDouble(response::getVariableValue).toArray();
    return new Answer(
        problem.matrix().quadraticForm(x),
        response.getStatus() == MPSolverResponseStatus.MPSOLVER_OPTIMAL);
  }
}

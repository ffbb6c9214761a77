package io.stqp.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.plugin.Arguments;
import io.stqp.problem.LimitKind;
import io.stqp.problem.Problem;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;
import io.stqp.solver.StopReason;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** An honest heuristic passes the contract, and one that claims too much does not. */
class SolverContractTest extends SolverContract {
  @Override
  protected SolverProvider provider() {
    return new BestVertex();
  }

  @Test
  void failsAFalseProofAndAMissingServicesEntry() {
    SolverProvider boaster =
        new BestVertex() {
          @Override
          public Solver create(Arguments arguments) {
            return (problem, options) -> {
              double[] x = vertex(problem);
              return Solution.of(problem, x, problem.value(x), options.gap(), StopReason.COMPLETED);
            };
          }
        };
    SolverContract contract = contract(boaster, false);
    assertThatThrownBy(contract::answersRandomProblems).hasMessageContaining("lower bound");
    assertThatThrownBy(contract::isListedAsAService).hasMessageContaining("META-INF/services");
  }

  @Test
  void failsAHeuristicThatIsMeantToBeExact() {
    assertThatThrownBy(contract(new BestVertex(), true)::answersAwkwardProblems)
        .hasMessageContaining("OPTIMAL");
  }

  @Test
  void failsASolverThatDeclaresALimitAndIgnoresIt() {
    SolverProvider careless =
        new BestVertex() {
          @Override
          public Solver create(Arguments arguments) {
            Solver unlimited = super.create(arguments);
            return new Solver() {
              @Override
              public Solution solve(Problem problem, SolveOptions options) {
                return unlimited.solve(Problem.of(problem.matrix()), options);
              }

              @Override
              public Set<LimitKind> supportedLimits() {
                return Set.of(LimitKind.LINEAR, LimitKind.MAX_HOLDINGS);
              }
            };
          }
        };
    SolverContract contract = contract(careless, false);
    assertThatThrownBy(contract::honoursConstraints).hasMessageContaining("admissible: a linear");
    assertThatThrownBy(contract::refusesLimitsThatNoPointMeets).isInstanceOf(AssertionError.class);
  }

  private static SolverContract contract(SolverProvider provider, boolean exact) {
    return new SolverContract() {
      @Override
      protected SolverProvider provider() {
        return provider;
      }

      @Override
      protected boolean isExact() {
        return exact;
      }
    };
  }
}

package io.stqp.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.plugin.Arguments;
import io.stqp.solver.Solution;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;
import io.stqp.solver.StopReason;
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

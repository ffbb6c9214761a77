package io.stqp.solvers.enumeration;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solvers.Family;
import io.stqp.solvers.RationalOracle;
import io.stqp.solvers.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EnumerationTest {
  @ParameterizedTest
  @EnumSource
  void agreesWithRationalArithmetic(Family family) {
    for (int seed = 0; seed < 4; seed++) {
      Problem problem = family.problem(seed, 5);
      Reference.assertProves(
          problem, Reference.of(problem), RationalOracle.minimum(problem), "seed " + seed);
    }
  }

  @Test
  void refusesALargeMatrixAndNamesTheAlternative() {
    assertThatThrownBy(() -> Reference.of(Problem.of(SymmetricMatrix.identity(25))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("at most 24")
        .hasMessageContaining("auto");
  }
}

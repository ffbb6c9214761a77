package io.stqp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.format.internal.LpWriter;
import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TurnoverExportTest {
  @Test
  void statesTheLimitWithAVariableForEachCurrentHolding() throws IOException {
    assertThat(exported())
        .contains(
            """
             current1: x1 - b1 <= 0.6
             current3: x3 - b3 <= 0.3
             turnover: b1 + x2 + b3 <= 0.25
            """);
  }

  @Test
  void theReaderRefusesTheFileRatherThanDropTheLimit(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("turnover.lp"), exported());
    assertThatThrownBy(() -> MatrixFiles.readProblem(file, ReadOptions.defaults(), warning -> {}))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("b1");
  }

  private static String exported() throws IOException {
    Constraints limits =
        Constraints.builder(3).maxTurnover(new double[] {0.6, 0, 0.3}, 0.25).build();
    StringWriter out = new StringWriter();
    LpWriter.write(
        out, Problem.of(SymmetricMatrix.identity(3), limits), "t", List.of("A", "B", "C"));
    return out.toString();
  }
}

package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.format.LabelledProblem;
import io.stqp.format.MatrixFiles;
import io.stqp.format.ReadOptions;
import io.stqp.problem.Problem;
import io.stqp.solver.NoAdmissiblePointException;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.StopReason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The public problems under limits: all are read, and no short solve contradicts a reference. */
@EnabledIfSystemProperty(named = "stqp.data", matches = ".+")
class ReferenceLimitsTest {
  private static final SolveOptions SHORT =
      SolveOptions.defaults().withTimeLimit(Duration.ofMillis(10));

  @Test
  void valuesAndBoundsFitTheReferenceWheneverTheSolveStops() throws IOException {
    Path folder = Path.of(System.getProperty("stqp.data"), "constrained");
    List<String> rows = Files.readAllLines(folder.resolve("reference.csv"));
    List<String> warnings = new ArrayList<>();
    int answered = 0;
    try (Engine engine = Engine.builder().threads(1).build()) {
      for (String row : rows.subList(1, rows.size())) {
        String[] cells = row.split(",", -1);
        LabelledProblem free =
            MatrixFiles.readProblem(
                folder.resolve(cells[1]), ReadOptions.defaults(), warnings::add);
        Problem problem =
            LimitSet.read(folder.resolve(cells[2]), warnings::add)
                .addTo(free, ReadOptions.defaults(), warnings::add)
                .problem();
        double upper = Double.parseDouble(cells[4]);
        double slack = 2e-6 * Math.abs(upper) + 1e-8;
        // The published buy-in portfolios may miss their least return by a solver's tolerance.
        double tolerated = cells[0].equals("buy-in") ? 2e-4 * upper : 0;
        try {
          Solution solution = engine.solve(problem, SHORT);
          assertThat(solution.lowerBound()).as(row).isLessThan(upper + tolerated + slack);
          assertThat(solution.value()).as(row).isGreaterThan(Double.parseDouble(cells[5]) - slack);
          answered++;
        } catch (NoAdmissiblePointException none) {
          assertThat(none.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        }
      }
    }
    assertThat(answered).isPositive();
    assertThat(warnings).isEmpty();
  }
}

package io.stqp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.stqp.format.MatrixFiles;
import io.stqp.format.ReadOptions;
import io.stqp.generator.Generators;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

class ReferenceMinimaTest {
  private final String data = System.getProperty("stqp.data", "");

  @Test
  void provesEveryReferenceMinimum() throws IOException {
    assumeFalse(data.isBlank(), "stqp.data is not set");
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (Engine engine = Engine.create();
        CSVParser table = format.parse(Files.newBufferedReader(Path.of(data, "reference.csv")))) {
      List<CSVRecord> rows = table.getRecords();
      assertThat(rows).isNotEmpty();
      for (CSVRecord row : rows) {
        Solution solution =
            engine.solve(Problem.of(matrix(row).plusIdentity(Double.parseDouble(row.get("tau")))));
        assertThat(solution.status()).as("%s", row).isEqualTo(Status.OPTIMAL);
        assertThat(solution.value())
            .as("%s", row)
            .isCloseTo(Double.parseDouble(row.get("minimum")), withinPercentage(1e-4));
      }
    }
  }

  private SymmetricMatrix matrix(CSVRecord row) {
    if (row.get("family").equals("nowak")) {
      String[] words = row.get("matrix").split("[ =]");
      return Generators.nowak(
          Integer.parseInt(row.get("n")), Double.parseDouble(words[1]), Long.parseLong(words[3]));
    }
    return MatrixFiles.read(Path.of(data, row.get("matrix")), ReadOptions.defaults(), warning -> {})
        .matrix();
  }
}

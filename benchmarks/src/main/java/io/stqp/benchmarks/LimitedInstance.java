package io.stqp.benchmarks;

import io.stqp.engine.LimitSet;
import io.stqp.format.LabelledProblem;
import io.stqp.format.MatrixFiles;
import io.stqp.format.ReadOptions;
import io.stqp.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The files of a problem under limits, and the bounds between which its minimum lies. */
record LimitedInstance(String family, Path matrix, Path limits, double lower, double upper) {
  /** Reads the rows of {@code reference.csv} in a folder. */
  static List<LimitedInstance> reference(Path folder) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser rows = format.parse(Files.newBufferedReader(folder.resolve("reference.csv")))) {
      return rows.stream()
          .map(
              row ->
                  new LimitedInstance(
                      row.get("family"),
                      folder.resolve(row.get("matrix")),
                      folder.resolve(row.get("constraints")),
                      Double.parseDouble(row.get("lower")),
                      Double.parseDouble(row.get("upper"))))
          .toList();
    }
  }

  String name() {
    return stem(matrix).equals(stem(limits)) ? stem(matrix) : stem(matrix) + ", " + stem(limits);
  }

  Problem read() {
    ReadOptions options = ReadOptions.defaults();
    LabelledProblem free = MatrixFiles.readProblem(matrix, options, System.err::println);
    return LimitSet.read(limits, System.err::println)
        .addTo(free, options, System.err::println)
        .problem();
  }

  /** Returns the same problem with another upper bound on its minimum. */
  LimitedInstance withUpper(double value) {
    return new LimitedInstance(family, matrix, limits, lower, value);
  }

  /**
   * Throws unless a solver's findings fit the reference.
   *
   * @param value that of an admissible point
   * @param bound what the solver has proved to be a lower bound
   */
  void check(String solver, double value, double bound, double slack) {
    if (value < lower - slack || bound > upper + slack) {
      throw new IllegalStateException(
          "%s: %s has the value %s and the bound %s, but the minimum lies between %s and %s"
              .formatted(name(), solver, value, bound, lower, upper));
    }
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\..*", "");
  }
}

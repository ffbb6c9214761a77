package io.stqp.benchmarks;

import io.stqp.format.MatrixFiles;
import io.stqp.format.ReadOptions;
import io.stqp.generator.Generators;
import io.stqp.model.RandomStreams;
import io.stqp.problem.SymmetricMatrix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A matrix to solve, with its minimum if that is known. */
record Instance(String family, String name, SymmetricMatrix matrix, OptionalDouble minimum) {
  /** Reads the instances that {@code reference.csv} in a folder lists. */
  static List<Instance> reference(Path data) throws IOException {
    List<Instance> instances = new ArrayList<>();
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser rows = format.parse(Files.newBufferedReader(data.resolve("reference.csv")))) {
      for (CSVRecord row : rows) {
        String family = row.get("family");
        String source = row.get("matrix");
        OptionalDouble minimum = OptionalDouble.of(Double.parseDouble(row.get("minimum")));
        if (family.equals("nowak")) {
          String[] words = source.split("[ =]", -1);
          instances.add(
              nowak(
                  Integer.parseInt(row.get("n")),
                  Double.parseDouble(words[1]),
                  Long.parseLong(words[3]),
                  minimum));
        } else {
          Path file = data.resolve(source);
          double shift = Double.parseDouble(row.get("tau"));
          String name = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
          SymmetricMatrix matrix =
              MatrixFiles.read(file, ReadOptions.defaults(), warning -> {}).matrix();
          instances.add(
              new Instance(
                  family,
                  family.equals("shifted") ? name + ", τ = " + row.get("tau") : name,
                  matrix.plusIdentity(shift),
                  minimum));
        }
      }
    }
    return instances;
  }

  /** Draws instances of the sizes on which the peers tend to finish. */
  static List<Instance> fresh(long seed) {
    List<Instance> instances = new ArrayList<>();
    for (int n : new int[] {30, 40}) {
      for (double shift : new double[] {0.25, 0.5, 0.75, 1}) {
        SymmetricMatrix matrix =
            Generators.uniform(n, RandomStreams.open(seed, instances.size())).plusIdentity(shift);
        instances.add(
            new Instance(
                "shifted", "uniform " + n + ", τ = " + shift, matrix, OptionalDouble.empty()));
      }
    }
    for (int n : new int[] {50, 100}) {
      for (double density : new double[] {0.25, 0.5, 0.75}) {
        long own =
            Math.floorMod(RandomStreams.derive(seed, instances.size()), Generators.MAX_NOWAK_SEED);
        instances.add(nowak(n, density, own, OptionalDouble.empty()));
      }
    }
    return instances;
  }

  static Instance nowak(int n, double density, long seed, OptionalDouble minimum) {
    return new Instance(
        "nowak",
        "Nowak " + n + ", density " + density,
        Generators.nowak(n, density, seed),
        minimum);
  }
}

package io.stqp.scenario;

import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.internal.Globs;
import io.stqp.scenario.internal.Scalars;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/** Where a matrix comes from. Later releases may add kinds. */
public sealed interface MatrixSource {
  /** Returns the symmetric part of these rows. */
  static MatrixSource of(double[][] rows) {
    return new Inline(SymmetricMatrix.of(rows));
  }

  /** Returns this matrix. */
  static MatrixSource of(SymmetricMatrix matrix) {
    return new Inline(matrix);
  }

  /** Returns the matrix in a file of any supported format, to be read when the scenario runs. */
  static MatrixSource file(Path path) {
    return new File(path);
  }

  /**
   * Returns the files below a folder that match a glob such as {@code days/*.csv}, sorted by name.
   *
   * @throws io.stqp.problem.InvalidInputException if none does
   */
  static List<MatrixSource> files(Path folder, String glob) {
    return Globs.expand(folder, glob).stream().map(MatrixSource::file).toList();
  }

  /** Returns entries from U[0, 1), drawn anew for each instance. */
  static MatrixSource uniform(int dimension) {
    return new Uniform(dimension);
  }

  /** Returns a matrix of Nowak's generator, drawn anew for each instance. */
  static MatrixSource nowak(int dimension, double density) {
    return new Nowak(dimension, density, OptionalInt.empty());
  }

  /** Returns the matrix that a seed names in Nowak's generator, for every instance. */
  static MatrixSource nowak(int dimension, double density, int seed) {
    return new Nowak(dimension, density, OptionalInt.of(seed));
  }

  /** Returns the identity matrix. */
  static MatrixSource identity(int dimension) {
    return new Identity(dimension);
  }

  /** A given matrix. */
  record Inline(SymmetricMatrix matrix) implements MatrixSource {}

  /** A matrix in a file. */
  record File(Path path) implements MatrixSource {}

  /** The generator {@code uniform}. */
  record Uniform(int dimension) implements MatrixSource {
    /** Checks the dimension. */
    public Uniform {
      Scalars.DIMENSION.check(dimension);
    }
  }

  /** The generator {@code nowak}. */
  record Nowak(int dimension, double density, OptionalInt seed) implements MatrixSource {
    /** Checks the ranges. */
    public Nowak {
      Scalars.DIMENSION.check(dimension);
      Scalars.DENSITY.check(density);
      Scalars.NOWAK_SEED.check(seed.orElse(0));
    }
  }

  /** The generator {@code identity}. */
  record Identity(int dimension) implements MatrixSource {
    /** Checks the dimension. */
    public Identity {
      Scalars.DIMENSION.check(dimension);
    }
  }
}

package io.stqp.format;

import io.stqp.format.internal.matrix.Asymmetry;
import io.stqp.format.internal.matrix.MatrixFormats;
import io.stqp.format.internal.matrix.Purpose;
import io.stqp.format.internal.matrix.RawMatrix;
import io.stqp.format.internal.text.Source;
import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads matrices, problems, graphs and vectors in any of the forms of docs/formats.md, which are
 * told apart by their content.
 *
 * <p>Every method throws {@link InvalidInputException} with the file, the place and the cause if it
 * cannot read the file, and passes what the user should know about a reading to {@code warnings}.
 */
public final class MatrixFiles {
  private MatrixFiles() {}

  /**
   * Reads a square matrix and takes its symmetric part. A graph with adjacency matrix A gives E −
   * A, whose minimum is the reciprocal of the clique number. A file that limits the weights is
   * refused, since a matrix cannot hold its limits; {@link #readProblem} takes it.
   */
  public static LabelledMatrix read(Path file, ReadOptions options, Consumer<String> warnings) {
    return Source.read(
        file,
        options.request(warnings),
        source -> symmetric(source, complementGraph(readBare(source, Purpose.MATRIX))));
  }

  /** Works as {@link #read}, and keeps the limits of an LP or MPS file. */
  public static LabelledProblem readProblem(
      Path file, ReadOptions options, Consumer<String> warnings) {
    return Source.read(
        file,
        options.request(warnings),
        source -> {
          RawMatrix grid = complementGraph(readSquare(source, Purpose.MATRIX));
          LabelledMatrix read = symmetric(source, grid);
          Constraints limits = grid.limits();
          return new LabelledProblem(
              limits == null ? Problem.of(read.matrix()) : Problem.of(read.matrix(), limits),
              read.labels(),
              read.labelled());
        });
  }

  /** Works as {@link #read}, but a graph gives the weights of its edges, or 1 for each. */
  public static LabelledMatrix readSimilarities(
      Path file, ReadOptions options, Consumer<String> warnings) {
    return Source.read(
        file,
        options.request(warnings),
        source -> symmetric(source, readBare(source, Purpose.SIMILARITIES)));
  }

  /**
   * Reads an undirected graph as its adjacency matrix of zeros and ones, with a zero diagonal. In a
   * matrix file, every other entry that is not zero is an edge.
   */
  public static LabelledMatrix readGraph(
      Path file, ReadOptions options, Consumer<String> warnings) {
    return Source.read(
        file,
        options.request(warnings),
        source -> {
          RawMatrix grid = readBare(source, Purpose.GRAPH);
          makeAdjacency(source, grid.rows());
          return label(SymmetricMatrix.adopt(grid.rows()), grid.labels());
        });
  }

  /** Reads one row or one column of numbers. */
  public static LabelledVector readVector(
      Path file, ReadOptions options, Consumer<String> warnings) {
    return Source.read(file, options.request(warnings), MatrixFiles::readVector);
  }

  static LabelledVector readVector(Source source) throws IOException {
    return flatten(source, MatrixFormats.read(source, Purpose.VECTOR));
  }

  /**
   * Works as {@link SymmetricMatrix#adopt}, and warns of more asymmetry than rounding explains.
   *
   * @param place what messages start with, such as a file name
   */
  public static SymmetricMatrix symmetricPart(
      double[][] rows, String place, Consumer<String> warnings) {
    boolean square = Arrays.stream(rows).allMatch(row -> row.length == rows.length);
    String asymmetry = square ? Asymmetry.describe(rows).orElse(null) : null;
    SymmetricMatrix matrix;
    try {
      matrix = SymmetricMatrix.adopt(rows);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(place + ": " + e.getMessage(), e);
    }
    if (asymmetry != null) {
      warnings.accept(place + ": " + asymmetry);
    }
    return matrix;
  }

  private static LabelledMatrix label(SymmetricMatrix matrix, List<String> labels) {
    LabelledMatrix numbered = LabelledMatrix.numbered(matrix);
    return labels.isEmpty() || labels.equals(numbered.labels())
        ? numbered
        : new LabelledMatrix(matrix, labels, true);
  }

  private static LabelledMatrix symmetric(Source source, RawMatrix grid) {
    Consumer<String> warnings = source.request().warnings();
    return label(symmetricPart(grid.rows(), source.name(), warnings), grid.labels());
  }

  static RawMatrix readSquare(Source source, Purpose purpose) throws IOException {
    RawMatrix grid = MatrixFormats.read(source, purpose);
    double[][] rows = grid.rows();
    if (rows.length != rows[0].length) {
      throw source.fault(
          "a matrix must be square, but this one is " + rows.length + " x " + rows[0].length);
    }
    return grid;
  }

  private static RawMatrix readBare(Source source, Purpose purpose) throws IOException {
    RawMatrix grid = readSquare(source, purpose);
    if (grid.limits() != null) {
      throw source.fault(
          "this is not a standard quadratic program over the whole simplex: its bounds or rows limit"
              + " the weights, and only a matrix is taken here; solve honours such limits");
    }
    return grid;
  }

  private static RawMatrix complementGraph(RawMatrix grid) {
    for (int i = 0; grid.edges() && i < grid.rows().length; i++) {
      double[] row = grid.rows()[i];
      Arrays.setAll(row, j -> 1 - row[j]);
    }
    return grid;
  }

  private static LabelledVector flatten(Source source, RawMatrix grid) {
    double[][] rows = grid.rows();
    if (rows.length > 1 && rows[0].length > 1) {
      throw source.fault(
          "a vector is one row or one column, but this is " + rows.length + " x " + rows[0].length);
    }
    double[] values = Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw source.fault("entry " + (i + 1) + " is " + values[i] + ", not a finite number");
      }
    }
    return new LabelledVector(values, grid.labels());
  }

  private static void makeAdjacency(Source source, double[][] rows) {
    boolean weighted = false;
    boolean directed = false;
    for (int i = 0; i < rows.length; i++) {
      rows[i][i] = 0;
      for (int j = 0; j < i; j++) {
        double lower = rows[i][j];
        double upper = rows[j][i];
        if (!Double.isFinite(lower) || !Double.isFinite(upper)) {
          throw source.fault(
              "the entry between vertices " + (j + 1) + " and " + (i + 1) + " is not finite");
        }
        weighted |= (lower != 0 && lower != 1) || (upper != 0 && upper != 1);
        directed |= (lower == 0) != (upper == 0);
        rows[i][j] = lower != 0 || upper != 0 ? 1 : 0;
        rows[j][i] = rows[i][j];
      }
    }
    if (weighted) {
      source.warn("the matrix has entries other than 0 and 1; each that is not 0 is an edge");
    }
    if (directed) {
      source.warn("the matrix is not symmetric; an entry in either direction is an edge");
    }
  }
}

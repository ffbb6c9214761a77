package io.stqp.format;

import io.stqp.format.internal.matrix.Asymmetry;
import io.stqp.format.internal.matrix.Dimacs;
import io.stqp.format.internal.matrix.MatrixMarket;
import io.stqp.format.internal.matrix.MatrixTable;
import io.stqp.format.internal.matrix.Mps;
import io.stqp.format.internal.matrix.Npy;
import io.stqp.format.internal.matrix.RawMatrix;
import io.stqp.format.internal.matrix.RawVector;
import io.stqp.format.internal.matrix.VectorTable;
import io.stqp.format.internal.text.Lines;
import io.stqp.format.internal.text.Lines.Line;
import io.stqp.format.internal.text.Source;
import io.stqp.format.internal.text.Table;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads matrices, graphs and vectors from delimited text, .xlsx, Matrix Market, .npy, MPS and
 * DIMACS files, gzipped or not.
 *
 * <p>Every method throws {@link InvalidInputException} with the file, the place and the cause if it
 * cannot read the file, and passes what the user should know about a reading to {@code warnings}.
 */
public final class MatrixFiles {
  private MatrixFiles() {}

  /**
   * Reads a square matrix and takes its symmetric part. A DIMACS graph with adjacency matrix A
   * gives E − A, whose minimum is the reciprocal of the clique number.
   */
  public static LabelledMatrix read(Path file, ReadOptions options, Consumer<String> warnings) {
    return Source.read(
        file,
        options.request(warnings),
        source -> {
          RawMatrix grid = readSquare(source, true);
          return label(symmetricPart(grid.rows(), source.name(), warnings), grid.labels());
        });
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
          RawMatrix grid = readSquare(source, false);
          makeAdjacency(source, grid.rows());
          return label(SymmetricMatrix.adopt(grid.rows()), grid.labels());
        });
  }

  /** Reads one row or one column of numbers. */
  public static LabelledVector readVector(
      Path file, ReadOptions options, Consumer<String> warnings) {
    RawVector vector = Source.read(file, options.request(warnings), MatrixFiles::readVector);
    return new LabelledVector(vector.values(), vector.labels());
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

  private static RawMatrix readSquare(Source source, boolean complementGraph) throws IOException {
    RawMatrix grid = readGrid(source, complementGraph);
    double[][] rows = grid.rows();
    if (rows.length != rows[0].length) {
      throw source.fault(
          "a matrix must be square, but this one is " + rows.length + " x " + rows[0].length);
    }
    return grid;
  }

  private static RawMatrix readGrid(Source source, boolean complementGraph) throws IOException {
    if (source.startsWith(Npy.MAGIC)) {
      return Npy.read(source);
    }
    if (Table.isWorkbook(source)) {
      return Table.read(source, MatrixTable::read);
    }
    Lines lines = new Lines(source);
    if (isMatrixMarket(lines)) {
      return MatrixMarket.read(source, lines);
    }
    if (Dimacs.recognises(lines)) {
      double[][] adjacency = Dimacs.read(source, lines);
      for (int i = 0; complementGraph && i < adjacency.length; i++) {
        double[] row = adjacency[i];
        Arrays.setAll(row, j -> 1 - row[j]);
      }
      return new RawMatrix(adjacency);
    }
    return Mps.recognises(lines)
        ? Mps.read(source, lines)
        : MatrixTable.read(source, Table.of(source, lines));
  }

  private static RawVector readVector(Source source) throws IOException {
    if (source.startsWith(Npy.MAGIC)) {
      return flatten(source, Npy.read(source).rows());
    }
    if (Table.isWorkbook(source)) {
      return Table.read(source, VectorTable::read);
    }
    Lines lines = new Lines(source);
    return isMatrixMarket(lines)
        ? flatten(source, MatrixMarket.read(source, lines).rows())
        : VectorTable.read(source, Table.of(source, lines));
  }

  private static boolean isMatrixMarket(Lines lines) throws IOException {
    List<Line> first = lines.preview(1, text -> true);
    return !first.isEmpty() && MatrixMarket.recognises(first.get(0).text());
  }

  private static RawVector flatten(Source source, double[][] rows) {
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
    return new RawVector(values, List.of());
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

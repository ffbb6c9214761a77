package io.stqp.format.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.stqp.problem.SymmetricMatrix;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes a dense symmetric matrix in Matrix Market form, with every digit of its entries. */
public final class MatrixMarketWriter {
  private MatrixMarketWriter() {}

  /** Writes the matrix. The format has no place for a title or labels, so they become comments. */
  public static void write(Writer out, SymmetricMatrix matrix, String title, List<String> labels)
      throws IOException {
    int n = matrix.dimension();
    out.write("%%MatrixMarket matrix array real symmetric\n");
    Comments.write(out, '%', title);
    for (int i = 0; i < n; i++) {
      if (!labels.get(i).equals(Integer.toString(i + 1))) {
        Comments.write(out, '%', "row " + (i + 1) + ": " + labels.get(i));
      }
    }
    out.write(n + " " + n + "\n");
    for (int column = 0; column < n; column++) {
      for (int row = column; row < n; row++) {
        out.append(NumberOutput.toString(matrix.get(column, row), true)).append('\n');
      }
    }
  }
}

package io.stqp.format.internal.matrix;

import java.util.Locale;
import java.util.Optional;

/** Tells asymmetry that the user should hear of from asymmetry that rounding explains. */
public final class Asymmetry {
  /** A difference below this share of the largest entry is rounding. */
  private static final double ROUNDING = 1e-12;

  /** Side of the tiles in which both triangles are walked, so that both stay in cache. */
  private static final int TILE = 64;

  private final double[][] rows;
  private double largestEntry;
  private double largestDifference;
  private int row;
  private int column;
  private boolean lowerFilled;
  private boolean upperFilled;

  private Asymmetry(double[][] rows) {
    this.rows = rows;
  }

  /** Describes the pair of a square array that differs most, unless rounding explains it. */
  public static Optional<String> describe(double[][] rows) {
    Asymmetry asymmetry = new Asymmetry(rows);
    for (int top = 0; top < rows.length; top += TILE) {
      for (int left = top; left < rows.length; left += TILE) {
        asymmetry.scan(top, left);
      }
    }
    return asymmetry.largestDifference > ROUNDING * asymmetry.largestEntry
        ? Optional.of(asymmetry.message())
        : Optional.empty();
  }

  private void scan(int top, int left) {
    for (int i = top; i < Math.min(rows.length, top + TILE); i++) {
      for (int j = Math.max(left, i); j < Math.min(rows.length, left + TILE); j++) {
        double upper = rows[i][j];
        double lower = rows[j][i];
        if (Math.abs(upper) > largestEntry) {
          largestEntry = Math.abs(upper);
        }
        if (Math.abs(upper - lower) > largestDifference) {
          largestDifference = Math.abs(upper - lower);
          row = i;
          column = j;
        }
        upperFilled |= i != j && upper != 0;
        lowerFilled |= i != j && lower != 0;
      }
    }
  }

  private String message() {
    return String.format(
            Locale.ROOT,
            "the matrix is not symmetric: row %d, column %d is %s, but row %2$d, column %1$d is %s;"
                + " its symmetric part (Q + Q')/2 is used, which has the same x'Qx",
            row + 1,
            column + 1,
            rows[row][column],
            rows[column][row])
        + (lowerFilled && upperFilled
            ? ""
            : "; to have one triangle mirrored instead, leave the other empty, not zero");
  }
}

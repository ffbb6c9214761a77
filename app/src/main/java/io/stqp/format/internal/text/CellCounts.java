package io.stqp.format.internal.text;

/** How many cells of a row hold numbers, and how many hold other text than a missing-value mark. */
public record CellCounts(int numbers, int words) {
  /** The first cells tell a title or a header from data as well as all do. */
  private static final int INSPECTED_CELLS = 2000;

  /** Counts the cells from a column on. */
  public static CellCounts of(Row row, int firstColumn) {
    int numbers = 0;
    int words = 0;
    for (int column = firstColumn; column < Math.min(row.size(), INSPECTED_CELLS); column++) {
      if (Numbers.isNumber(row, column)) {
        numbers++;
      } else if (Numbers.isWord(row.cell(column))) {
        words++;
      }
    }
    return new CellCounts(numbers, words);
  }
}

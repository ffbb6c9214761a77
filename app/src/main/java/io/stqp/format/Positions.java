package io.stqp.format;

import java.util.List;

/**
 * What is held, as a file or a scenario lists it. Later releases may add components.
 *
 * @param names one for each amount, perhaps with repeats; none if they are in the assets' order
 * @param column the column that gave the amounts, if there were several to choose from; else empty
 * @param leftOut the names of the rows that are totals or other figures, and so no positions
 */
public record Positions(
    List<String> names,
    List<Double> amounts,
    Measure measure,
    String column,
    List<String> leftOut) {
  /** What the source says that its amounts are. */
  public enum Measure {
    MONEY,
    /** Shares of the whole, as fractions or in percent. */
    WEIGHTS,
    UNKNOWN
  }

  /** Copies the lists. */
  public Positions {
    names = List.copyOf(names);
    amounts = List.copyOf(amounts);
    leftOut = List.copyOf(leftOut);
  }

  /** Creates positions of which only the numbers are known. */
  public Positions(List<String> names, List<Double> amounts) {
    this(names, amounts, Measure.UNKNOWN, "", List.of());
  }
}

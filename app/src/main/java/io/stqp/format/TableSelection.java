package io.stqp.format;

import io.stqp.format.internal.text.Source;
import io.stqp.problem.InvalidInputException;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The part of a table of prices or returns to use. It is taken before any row is left out for a
 * gap, so an asset that is not selected costs no row. Immutable.
 *
 * @param assets the assets to use, in this order; empty for all
 * @param exclude the assets to do without
 * @param benchmark a column that is no asset, but is kept beside them
 * @param from the first day. A row of a month or a year has the date of its last day.
 * @param to the last day
 * @param keepsGaps whether an asset may lack values, in place of all rows having to be complete
 */
public record TableSelection(
    List<String> assets,
    List<String> exclude,
    Optional<String> benchmark,
    Optional<LocalDate> from,
    Optional<LocalDate> to,
    boolean keepsGaps) {
  /** Every asset, in the complete rows of all dates. */
  public static final TableSelection ALL =
      new TableSelection(
          List.of(), List.of(), Optional.empty(), Optional.empty(), Optional.empty(), false);

  /**
   * Copies the names.
   *
   * @throws InvalidInputException if one is repeated, or the dates are the wrong way round
   */
  public TableSelection {
    assets = distinct(assets, "assets");
    exclude = distinct(exclude, "exclude");
    if (!assets.isEmpty() && !exclude.isEmpty()) {
      throw new InvalidInputException("give assets or exclude, not both");
    }
    if (from.isPresent() && to.isPresent() && from.get().isAfter(to.get())) {
      throw new InvalidInputException("from is " + from.get() + ", which is after to, " + to.get());
    }
  }

  /** Uses these assets alone. */
  public TableSelection withAssets(List<String> names) {
    return new TableSelection(names, exclude, benchmark, from, to, keepsGaps);
  }

  /** Does without these assets. */
  public TableSelection withExclude(List<String> names) {
    return new TableSelection(assets, names, benchmark, from, to, keepsGaps);
  }

  /** Makes a column the benchmark. */
  public TableSelection withBenchmark(String name) {
    return new TableSelection(assets, exclude, Optional.of(name), from, to, keepsGaps);
  }

  /** Leaves out the rows before a day. */
  public TableSelection withFrom(LocalDate first) {
    return new TableSelection(assets, exclude, benchmark, Optional.of(first), to, keepsGaps);
  }

  /** Leaves out the rows after a day. */
  public TableSelection withTo(LocalDate last) {
    return new TableSelection(assets, exclude, benchmark, from, Optional.of(last), keepsGaps);
  }

  /** Sets whether an asset may lack values. */
  public TableSelection withGaps(boolean kept) {
    return new TableSelection(assets, exclude, benchmark, from, to, kept);
  }

  private static List<String> distinct(List<String> names, String key) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new InvalidInputException(key + " lists " + Source.quote(name) + " twice");
      }
    }
    return List.copyOf(names);
  }
}

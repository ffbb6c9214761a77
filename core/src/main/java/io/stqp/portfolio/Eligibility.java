package io.stqp.portfolio;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;

/**
 * Decides which assets have prices enough for a decision. A verdict rests on no row after the
 * decision's window.
 */
final class Eligibility {
  /** A gap may take one row in so many of the window: 12 of 252, as a long holiday does. */
  private static final int ROWS_PER_MISSING_ROW = 20;

  /** The last price may be older than the decision by one row in so many of the horizon. */
  private static final int ROWS_PER_LATE_ROW = 4;

  private static final int STALE_ROWS = 10;

  /** What has never moved by this much in a row is like cash, whose price may stand still. */
  private static final double RISKY_MOVE = 0.01;

  private final List<String> labels;
  private final History history;
  private final int horizon;

  /** For each asset, the first row with a return, and the first with a risky one. */
  private final int[] listed;

  private final int[] risky;

  Eligibility(List<String> labels, History history, int horizon) {
    this.labels = labels;
    this.history = history;
    this.horizon = horizon;
    this.listed = firstRows(value -> !Double.isNaN(value));
    this.risky = firstRows(value -> Math.abs(value) > RISKY_MOVE);
  }

  /** Returns the assets that a decision on these rows may hold. */
  Universe in(int first, int count) {
    Gaps[] gaps = new Gaps[labels.size()];
    Arrays.setAll(gaps, asset -> new Gaps(missingBefore(first, asset)));
    for (int row = first; row < first + count; row++) {
      double[] returns = history.row(row);
      for (int asset = 0; asset < gaps.length; asset++) {
        gaps[asset].add(returns[asset]);
      }
    }
    Map<String, Universe.Absence> absent = new LinkedHashMap<>();
    for (int asset = 0; asset < gaps.length; asset++) {
      Gaps own = gaps[asset];
      if (own.latest > horizon / ROWS_PER_LATE_ROW) {
        absent.put(labels.get(asset), Universe.Absence.NO_RECENT_PRICE);
      } else if (own.longest > Math.max(1, count / ROWS_PER_MISSING_ROW)
          || 2 * own.missing >= count) {
        absent.put(labels.get(asset), Universe.Absence.TOO_FEW_PRICES);
      } else if (own.longestStandstill >= STALE_ROWS && risky[asset] < first + count) {
        absent.put(labels.get(asset), Universe.Absence.STALE_PRICE);
      }
    }
    return new Universe(labels, absent);
  }

  /** The return after a gap spans all of it, so the part of a gap before the window counts too. */
  private int missingBefore(int first, int asset) {
    int row = first;
    while (row > listed[asset] && Double.isNaN(history.row(row - 1)[asset])) {
      row--;
    }
    return first - row;
  }

  private int[] firstRows(DoublePredicate test) {
    int[] rows = new int[labels.size()];
    Arrays.fill(rows, Integer.MAX_VALUE);
    for (int row = history.size() - 1; row >= 0; row--) {
      double[] returns = history.row(row);
      for (int asset = 0; asset < rows.length; asset++) {
        rows[asset] = test.test(returns[asset]) ? row : rows[asset];
      }
    }
    return rows;
  }

  /** Counts one asset's rows without a return, and those with a return of 0. */
  private static final class Gaps {
    private int missing;
    private int latest;
    private int longest;
    private int standstill;
    private int longestStandstill;

    Gaps(int open) {
      latest = open;
      longest = open;
    }

    void add(double value) {
      if (Double.isNaN(value)) {
        missing++;
        longest = Math.max(longest, ++latest);
      } else {
        latest = 0;
        standstill = value == 0 ? standstill + 1 : 0;
        longestStandstill = Math.max(longestStandstill, standstill);
      }
    }
  }
}

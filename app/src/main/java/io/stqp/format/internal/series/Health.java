package io.stqp.format.internal.series;

import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Looks at the data as an analyst would. Each kind of finding is one warning, the worst first. */
final class Health {
  /** A split of 2 for 1 changes a price by at least this factor, with the day's own move. */
  private static final double SPLIT = 1.8;

  /** An asset that moves by less on an average day hardly ever loses just a third by itself. */
  private static final double QUIET_MOVE = 0.02;

  /** Bonds move about a fifth as much as stocks. */
  private static final double CALM = 8;

  private static final double LEAST_JUMP = 0.3;
  private static final int STALE_ROWS = 10;

  /** Hardly an asset moves by more than this on an average day. */
  private static final double LARGEST_DAILY_MOVE = 0.06;

  private record Symptom(double size, String words) {}

  /**
   * What one pass over an asset's returns shows.
   *
   * @param usual the mean absolute return without the largest, each counted as at most 100 %
   */
  private record Moves(double usual, double largest, int zeros) {
    static Moves of(double[] returns, int rows) {
      double sum = 0;
      double largest = 0;
      int zeros = 0;
      int known = 0;
      for (int row = 0; row < rows; row++) {
        double size = Math.abs(returns[row]);
        if (Double.isNaN(size)) {
          continue;
        }
        known++;
        if (size > largest) {
          size = Math.min(size, 1);
          largest = size;
        } else if (size == 0) {
          zeros++;
        }
        sum += size;
      }
      return new Moves((sum - largest) / Math.max(1, known - 1), largest, zeros);
    }
  }

  private Health() {}

  /** Warns of prices that keep returning to 1, as gross returns do. */
  static void checkLevels(Panel prices, Reporter reporter) {
    List<Symptom> hovering = new ArrayList<>();
    for (int asset = 0; asset < prices.labels().size(); asset++) {
      double[] column = prices.columns().get(asset);
      double levels = 0;
      double moves = 0;
      int count = 0;
      for (int row = 1; row < Math.min(prices.rows(), 500); row++) {
        if (!Double.isNaN(column[row] - column[row - 1])) {
          levels += Math.abs(column[row] - 1);
          moves += Math.abs(column[row] - column[row - 1]);
          count++;
        }
      }
      if (count >= 8 && levels < Math.min(moves, 0.2 * count)) {
        hovering.add(new Symptom(0, Source.quote(prices.labels().get(asset))));
      }
    }
    warn(
        reporter,
        "these prices hover at 1, as gross returns do: ",
        hovering,
        "; for returns, subtract 1 and give them as returns");
  }

  /**
   * Midnight in Europe or Asia is the evening before in Unix time, which moves Monday to Sunday.
   */
  static void checkWeekdays(Panel prices, Reporter reporter) {
    long[] times = prices.timeline().times();
    List<Symptom> early = new ArrayList<>();
    for (int asset = 0;
        asset < prices.labels().size() && prices.timeline().precision() == Timeline.Precision.DAY;
        asset++) {
      int[] counts = new int[7];
      for (int row = 0; row < times.length; row++) {
        // Day 0 was a Thursday.
        counts[Math.floorMod(times[row] / Timeline.DAY, 7)] +=
            Double.isNaN(prices.columns().get(asset)[row]) ? 0 : 1;
      }
      int thursdays = counts[0];
      int fridays = counts[1];
      int sundays = counts[3];
      if (thursdays > 1 && sundays > 1 && fridays == 0) {
        early.add(new Symptom(0, Source.quote(prices.labels().get(asset))));
      }
    }
    if (early.size() < prices.labels().size()) {
      warn(
          reporter,
          "these have prices from Sunday to Thursday, so a time zone may have made their dates a day early: ",
          early,
          "");
    }
  }

  /** Warns of returns that span far more time than the others. */
  static void checkGaps(Panel prices, int[] from, int[] to, Reporter reporter) {
    long[] times = prices.timeline().times();
    long usual = Rhythm.medianStep(Arrays.stream(to).mapToLong(row -> times[row]).toArray());
    List<Symptom> gaps = new ArrayList<>();
    for (int k = 0; k < to.length && prices.timeline().precision().isCalendar(); k++) {
      long span = times[to[k]] - times[from[k]];
      if (span > Math.max(14 * Timeline.DAY, 5 * usual)) {
        gaps.add(new Symptom((double) span, prices.date(from[k]) + " to " + prices.date(to[k])));
      }
    }
    warn(reporter, "the table has no rows for a long time, which one return spans: ", gaps, "");
  }

  /** With {@code gaps}, a decision passes over a price that stands still, and says so itself. */
  static void check(AlignedReturns returns, SeriesKind kind, boolean gaps, Reporter reporter) {
    List<Symptom> jumps = new ArrayList<>();
    List<Symptom> stale = new ArrayList<>();
    List<Symptom> large = new ArrayList<>();
    List<Symptom> cumulative = new ArrayList<>();
    double[] usuals = new double[returns.labels().size()];
    int rows = returns.dates().size();
    double days = Math.max(1, returns.daysPerRow().orElse(30));
    for (int asset = 0; asset < returns.labels().size(); asset++) {
      String label = returns.labels().get(asset);
      double[] column = returns.columns().get(asset);
      Moves moves = Moves.of(column, rows);
      double usual = moves.usual();
      usuals[asset] = usual;

      if (kind == SeriesKind.RETURNS && usual > 0.005 && runsOn(column, rows)) {
        cumulative.add(new Symptom(0, Source.quote(label)));
      }
      if (!gaps && moves.zeros() >= 5 && !Headings.suggestsCash(label)) {
        findStandstill(returns, asset, kind, stale);
      }
      if (rows >= 8
          && usual > Math.min(0.3, LARGEST_DAILY_MOVE * Math.pow(days, 0.3))
          && returns.daysPerRow().orElse(1) < 300) {
        large.add(new Symptom(usual, Source.quote(label) + " by " + Phrases.percent(usual)));
      } else if (moves.largest() >= LEAST_JUMP) {
        findJump(returns, asset, usual, jumps);
      }
    }
    warn(
        reporter,
        "jumps as a split or a change of unit would cause: ",
        jumps,
        "; check that the prices are adjusted");
    warn(reporter, "prices that stand still look safer than they are: ", stale, "");
    warn(
        reporter,
        "these returns each stay near the one before, as cumulative ones do: ",
        cumulative,
        "; for those, add 1 and give them as prices");
    if (rows >= 8 && large.isEmpty()) {
      checkCalm(returns.labels(), usuals, reporter);
    }
    if (kind == SeriesKind.PRICES) {
      warn(
          reporter,
          "in an average row these move too much for prices: ",
          large,
          "; to leave out a column, " + ReadSetting.IGNORE_COLUMNS.remedy());
    } else if (reporter.request().get(ReadSetting.PERCENT) == null) {
      warn(
          reporter,
          "in an average row these move too much for fractions: ",
          large,
          "; if the returns are in percent, " + ReadSetting.PERCENT.remedy("true"));
    }
  }

  /** A figure that is no asset, such as inflation or a count of shares, does most harm if calm. */
  private static void checkCalm(List<String> labels, double[] usuals, Reporter reporter) {
    double typical = Arrays.stream(usuals).sorted().toArray()[usuals.length / 2];
    List<Symptom> calm = new ArrayList<>();
    for (int asset = 0; asset < usuals.length; asset++) {
      if (usuals[asset] > 0
          && CALM * usuals[asset] < typical
          && !Headings.suggestsCash(labels.get(asset))) {
        calm.add(new Symptom(-usuals[asset], Source.quote(labels.get(asset))));
      }
    }
    warn(
        reporter,
        "these move far less than the rest, and will take most of the weight: ",
        calm,
        "; if one is no asset, " + ReadSetting.IGNORE_COLUMNS.remedy());
  }

  /** Independent returns differ from their neighbours by more than from their mean. */
  private static boolean runsOn(double[] column, int length) {
    double[] returns =
        Arrays.stream(column, 0, length).filter(value -> !Double.isNaN(value)).toArray();
    int rows = returns.length;
    double mean = Arrays.stream(returns, 0, rows).sum() / rows;
    double steps = 0;
    double spread = 0;
    for (int row = 1; row < rows; row++) {
      steps += Math.abs(returns[row] - returns[row - 1]);
      spread += Math.abs(returns[row] - mean);
    }
    return rows >= 20 && steps < 0.6 * spread;
  }

  private static void findJump(
      AlignedReturns returns, int asset, double usual, List<Symptom> jumps) {
    double[] column = returns.columns().get(asset);
    double least = Math.max(SPLIT, Math.exp(4 * usual));
    int worst = -1;
    double largest = 1;
    for (int row = 0; row < returns.dates().size(); row++) {

      double factor = column[row] < 0 ? 1 / (1 + column[row]) : 1 + column[row];
      boolean threeForTwo = Math.abs(factor - 1.5) < 0.03 && usual < QUIET_MOVE;
      if (factor > largest && (factor > least || threeForTwo)) {
        largest = factor;
        worst = row;
      }
    }
    if (worst >= 0 && returns.dates().size() >= 5) {
      jumps.add(
          new Symptom(
              largest,
              String.format(
                  Locale.ROOT,
                  "%s %s%s %s",
                  Source.quote(returns.labels().get(asset)),
                  column[worst] > 0 ? "+" : "",
                  Phrases.percent(column[worst]),
                  when(returns, worst))));
    }
  }

  private static void findStandstill(
      AlignedReturns returns, int asset, SeriesKind kind, List<Symptom> stale) {
    double[] column = returns.columns().get(asset);
    int rows = returns.dates().size();
    int longest = 0;
    int end = 0;
    for (int row = 0, run = 0; row < rows; row++) {
      run = column[row] == 0 ? run + 1 : 0;
      end = run > longest ? row : end;
      longest = Math.max(longest, run);
    }
    // A price that never changes has had its own warning.
    boolean told = longest == rows && kind == SeriesKind.PRICES;
    if (longest >= Math.min(STALE_ROWS, Math.max(5, rows / 2)) && !told) {
      stale.add(
          new Symptom(
              longest,
              Source.quote(returns.labels().get(asset))
                  + " for "
                  + longest
                  + " rows, first "
                  + when(returns, end - longest + 1)));
    }
  }

  private static String when(AlignedReturns returns, int row) {
    String date = returns.dates().get(row);
    return (date.contains("-") ? "on " : "in row ") + date;
  }

  private static void warn(Reporter reporter, String lead, List<Symptom> symptoms, String advice) {
    if (!symptoms.isEmpty()) {
      symptoms.sort(Comparator.comparingDouble(symptom -> -symptom.size()));
      reporter.warn(lead + Phrases.list(symptoms, Symptom::words) + advice);
    }
  }
}

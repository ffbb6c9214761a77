package io.stqp.format;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A seeded table of synthetic closes in whole cents, with the other fields of a quote. */
record SyntheticPrices(List<String> names, List<LocalDate> dates, Quote[][] quotes) {
  /** The prices are in cents. */
  record Quote(long open, long high, long low, long close, long volume) {}

  enum Calendar {
    WORKDAYS,
    ALL_DAYS,
    WEEKS,
    MONTH_ENDS;

    LocalDate after(LocalDate date, Random random) {
      LocalDate next = date.plusDays(this == WEEKS ? 7 : 1);
      while (this == WORKDAYS
          && (next.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0 || random.nextInt(30) == 0)) {
        next = next.plusDays(1);
      }
      return this == MONTH_ENDS ? next.with(TemporalAdjusters.lastDayOfMonth()) : next;
    }
  }

  /** Some of these tickers are also words of a header. */
  private static final List<String> NAMES = List.of("ALDA", "LOW", "BRIX", "DAY", "CRSP", "MAR");

  /** Dates end by 2049, the last year that two digits mean by default. */
  static SyntheticPrices draw(Random random, int assets, int rows, Calendar calendar) {
    List<LocalDate> dates = new ArrayList<>();
    LocalDate date =
        LocalDate.of(1975, 1, 1)
            .plusDays(random.nextInt(rows > 500 ? 8000 : 11_000) + (rows > 250 ? 0 : 7000));
    Quote[][] quotes = new Quote[rows][assets];
    double[] levels = random.doubles(assets, 7.5, 12).toArray();
    double[] logs = levels.clone();
    for (int row = 0; row < rows; row++) {
      date = calendar.after(date, random);
      dates.add(date);
      for (int asset = 0; asset < assets; asset++) {
        long open = Math.round(Math.exp(logs[asset] + 0.004 * random.nextGaussian()));
        logs[asset] += 0.012 * random.nextGaussian() + 0.002 * (levels[asset] - logs[asset]);
        long close = Math.round(Math.exp(logs[asset]));
        quotes[row][asset] =
            new Quote(
                open,
                Math.round(Math.max(open, close) * (1 + 0.01 * random.nextDouble())),
                Math.round(Math.min(open, close) * (1 - 0.01 * random.nextDouble())),
                close,
                Math.round(500_000 * Math.exp(0.6 * random.nextGaussian())));
      }
    }
    return new SyntheticPrices(NAMES.subList(0, assets), dates, quotes);
  }

  double[] returns(int asset) {
    double[] returns = new double[dates.size() - 1];
    for (int row = 0; row < returns.length; row++) {
      returns[row] =
          (quotes[row + 1][asset].close() / 100.0) / (quotes[row][asset].close() / 100.0) - 1;
    }
    return returns;
  }
}

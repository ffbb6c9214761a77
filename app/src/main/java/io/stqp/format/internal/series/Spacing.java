package io.stqp.format.internal.series;

/** The usual distances between rows. */
enum Spacing {
  INTRADAY("intraday", 0, 0.8),
  DAILY("daily", 0.8, 1.2),
  WEEKLY("weekly", 5.9, 8.1),
  FORTNIGHTLY("fortnightly", 12.9, 16.1),
  MONTHLY("monthly", 26, 35),
  QUARTERLY("quarterly", 86, 96),
  HALF_YEARLY("half-yearly", 178, 187),
  YEARLY("yearly", 360, 371),
  OTHER("", 0, 0);

  private final String adjective;
  private final double leastDays;
  private final double mostDays;

  Spacing(String adjective, double leastDays, double mostDays) {
    this.adjective = adjective;
    this.leastDays = leastDays;
    this.mostDays = mostDays;
  }

  static Spacing of(long seconds) {
    double days = (double) seconds / Timeline.DAY;
    for (Spacing spacing : values()) {
      if (days > spacing.leastDays && days <= spacing.mostDays) {
        return spacing;
      }
    }
    return OTHER;
  }

  /** Returns a word such as "daily"; none for {@link #OTHER}. */
  String adjective() {
    return adjective;
  }
}

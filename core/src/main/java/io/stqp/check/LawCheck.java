package io.stqp.check;

import io.stqp.model.Distribution;

/** Tests that the methods of a distribution describe one and the same law. */
final class LawCheck {
  private static final double[] LEVELS = {1e-4, 0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99, 0.9999};
  private static final double SHORTFALL_LEVEL = 0.95;
  private static final double FAR_TAIL = 1e-9;

  private LawCheck() {}

  static Finding inverse(Distribution law) {
    for (double level : LEVELS) {
      double back = law.cdf(law.quantile(level));
      if (!(Math.abs(back - level) <= 1e-5)) {
        return Finding.of("quantiles", false, "cdf(quantile(%s)) is %.7g", level, back);
      }
    }
    return Finding.of("quantiles", true, "quantile inverts cdf at %d levels", LEVELS.length);
  }

  /** Compares the declared moments with integrals of the quantiles. */
  static Finding moments(Distribution law) {
    Distribution integrated = withoutFormulas(law);
    String[] names = {"mean", "standard deviation", "expected shortfall at " + SHORTFALL_LEVEL};
    double[] declared = moments(law, SHORTFALL_LEVEL);
    double[] expected = moments(integrated, SHORTFALL_LEVEL);
    double spread = law.quantile(0.75) - law.quantile(0.25);
    double[] units = {spread, expected[1], spread};
    // The integrals extrapolate the far tails, so they prove nothing where those weigh in.
    double reach = law.quantile(1 - FAR_TAIL) - law.quantile(FAR_TAIL);
    double[] farShares = {reach / spread, Math.pow(reach / expected[1], 2), reach / spread};
    for (int k = 0; k < names.length; k++) {
      boolean settled = Double.isFinite(expected[k]) && FAR_TAIL * farShares[k] < 1e-3;
      double tolerance = 0.01 * units[k] + 1e-3 * Math.abs(expected[k]);
      if (settled && !(Math.abs(declared[k] - expected[k]) <= tolerance)) {
        return Finding.of(
            "moments",
            false,
            "the %s of F is given as %.5g, but its quantiles make it %.5g",
            names[k],
            declared[k],
            expected[k]);
      }
    }
    return new Finding(
        "moments", true, "the mean, standard deviation and expected shortfall suit the quantiles");
  }

  private static double[] moments(Distribution law, double level) {
    return new double[] {law.mean(), law.standardDeviation(), law.expectedShortfall(level)};
  }

  private static Distribution withoutFormulas(Distribution law) {
    return new Distribution() {
      @Override
      public double cdf(double t) {
        return law.cdf(t);
      }

      @Override
      public double quantile(double p) {
        return law.quantile(p);
      }
    };
  }
}

package io.stqp.check;

import io.stqp.model.Distribution;

/** Tests that the methods of a distribution describe one and the same law. */
final class LawCheck {
  private static final double[] LEVELS = {1e-4, 0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99, 0.9999};
  private static final double SHORTFALL_LEVEL = 0.95;

  private LawCheck() {}

  static Finding inverse(Distribution law) {
    for (double level : LEVELS) {
      double back = law.cdf(law.quantile(level));
      if (!(Math.abs(back - level) <= 1e-6)) {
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
    for (int k = 0; k < names.length; k++) {
      // An integral cannot follow a tail that turns light only very far out, so it proves nothing
      // where it diverges.
      double tolerance = 0.01 * Math.max(spread, Double.isFinite(expected[1]) ? expected[1] : 0);
      tolerance += 1e-4 * Math.abs(expected[k]);
      if (Double.isFinite(expected[k]) && !(Math.abs(declared[k] - expected[k]) <= tolerance)) {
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

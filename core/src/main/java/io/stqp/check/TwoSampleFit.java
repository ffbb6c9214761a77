package io.stqp.check;

import io.stqp.model.Model;
import io.stqp.model.Samples;
import java.util.Arrays;
import java.util.List;

/** Compares observed matrices with the draws of a model that has no law in closed form. */
final class TwoSampleFit {
  private static final int DRAWS = 4000;

  /** Values closer than this share of their size count as equal. */
  private static final double ROUNDING = 1e-12;

  private TwoSampleFit() {}

  /** Takes the model's quantile at a level for the coverage. */
  static GoodnessOfFit of(Model model, Samples samples, double level) {
    List<double[]> points =
        TestPoint.spread(model.dimension(), 0).stream().map(TestPoint::x).toList();
    double[][] observed = TestPoint.values(points, samples);
    double[][] drawn = TestPoint.values(points, Samples.drawn(model, DRAWS, Long.MAX_VALUE));
    double distance = 0;
    double coverage = 0;
    for (int point = 0; point < points.size(); point++) {
      double[] ours = drawn[point];
      double[] theirs = observed[point];
      Arrays.sort(ours);
      Arrays.sort(theirs);
      distance = Math.max(distance, Math.max(lead(ours, theirs), lead(theirs, ours)));
      double quantile = withRounding(ours[(int) (level * DRAWS)]);
      coverage +=
          (double) Arrays.stream(theirs).filter(value -> value <= quantile).count() / theirs.length;
    }
    // One of the two sets lies at least its share of the distance from the law that both would
    // have.
    double share = 1 / (1 + Math.sqrt((double) samples.count() / DRAWS));
    double chance = Probe.chanceOf(share * distance, samples.count(), 2 * points.size());
    return new GoodnessOfFit(
        samples.count(), points.size(), distance, chance, coverage / points.size());
  }

  /**
   * Returns the most by which the first sorted values' distribution function exceeds the second's.
   */
  private static double lead(double[] first, double[] second) {
    double lead = 0;
    int passed = 0;
    for (int k = 0; k < first.length; k++) {
      while (passed < second.length && second[passed] <= withRounding(first[k])) {
        passed++;
      }
      lead = Math.max(lead, (k + 1.0) / first.length - (double) passed / second.length);
    }
    return lead;
  }

  private static double withRounding(double value) {
    return value + ROUNDING * Math.abs(value);
  }
}

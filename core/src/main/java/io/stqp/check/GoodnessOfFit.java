package io.stqp.check;

import io.stqp.model.Distribution;
import io.stqp.model.Model;
import io.stqp.model.SampledModel;
import io.stqp.model.Samples;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * How well a model describes observed matrices, judged by the law of x'Qx at several points of the
 * simplex. A model that was fitted to the same matrices is flattered, so a rejection is firm and a
 * pass proves little.
 *
 * @param samples the number of matrices
 * @param points the number of points
 * @param distance the greatest Kolmogorov distance at a point between the samples and the model
 * @param pValue an upper bound on the chance of so great a distance, for independent samples from
 *     the model
 * @param coverage the share of values, over all points, within the model's 95 % quantile
 */
public record GoodnessOfFit(
    int samples, int points, double distance, double pValue, double coverage) {
  private static final double SIGNIFICANCE = 0.05;
  private static final double LEVEL = 0.95;

  /**
   * Compares a model with samples. Empty if there are none, if a triple has no randomness, or if
   * the model is its observations.
   */
  public static Optional<GoodnessOfFit> of(Model model, Samples samples) {
    if (samples.count() == 0) {
      return Optional.empty();
    }
    if (model instanceof SampledModel sampled) {
      return sampled.observations().isPresent()
          ? Optional.empty()
          : Optional.of(TwoSampleFit.of(model, samples, LEVEL));
    }
    List<Probe> probes = Probe.of(model, samples, 0).stream().filter(Probe::isRandom).toList();
    if (probes.isEmpty()) {
      return Optional.empty();
    }
    Distribution law = model.distribution();
    double distance = 0;
    double coverage = 0;
    for (Probe probe : probes) {
      distance = Math.max(distance, probe.distance(law));
      coverage += probe.coverage(law, LEVEL);
    }
    int points = probes.size();
    double chance = Probe.chanceOf(distance, samples.count(), points);
    return Optional.of(
        new GoodnessOfFit(samples.count(), points, distance, chance, coverage / points));
  }

  /** Tells whether the samples contradict the model, at a p-value under 0.05. */
  public boolean rejected() {
    return pValue < SIGNIFICANCE;
  }

  /** Returns the finding in one sentence. */
  public String summary() {
    return String.format(
        Locale.ROOT,
        "%s: its 95 %% quantile covers %.1f %% of them (Kolmogorov distance %.2f, p <= %.2g)",
        rejected()
            ? "the model does not fit the " + samples + " samples"
            : "the model is not contradicted by the " + samples + " samples",
        100 * coverage,
        distance,
        Math.max(pValue, 1e-300));
  }
}

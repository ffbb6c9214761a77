package io.stqp.check;

import io.stqp.model.Distribution;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Compares the draws' values at several points with F, and says what is off if they differ. */
final class SamplerCheck {
  /** The chance with which each of the two statistical tests may fail a correct model. */
  private static final double FALSE_ALARM = 1e-9;

  private static final double[] LEVELS = {0.01, 0.05, 0.5, 0.9, 0.95, 0.99};

  /** Factors that a slip between a variance and a deviation, or the two triangles, brings in. */
  private static final double[] USUAL_SLIPS = {0.5, Math.sqrt(0.5), Math.sqrt(2), 2};

  private final Distribution law;
  private final List<Probe> probes;
  private final List<Probe> random;
  private final int draws;

  SamplerCheck(Distribution law, List<Probe> probes, int draws) {
    this.law = law;
    this.probes = probes;
    this.random = probes.stream().filter(Probe::isRandom).toList();
    this.draws = draws;
  }

  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    findings.add(fit());
    if (!random.isEmpty()) {
      findings.add(coverage());
    }
    return findings;
  }

  private Finding fit() {
    String name = "goodness-of-fit";
    Probe worst = probes.get(0);
    double greatest = 0;
    for (Probe probe : probes) {
      if (!probe.isRandom() && !probe.staysAtLocation(law)) {
        return Finding.of(
            name, false, "x'Sx is not above 0 at %s, yet the draws leave x'Mx there", probe.name());
      }
      double distance = probe.isRandom() ? probe.distance(law) : 0;
      if (!(distance <= greatest)) {
        greatest = distance;
        worst = probe;
      }
    }
    if (random.isEmpty()) {
      return new Finding(name, true, "x'Sx is 0 at every point, and the draws stay at x'Mx");
    }
    return Probe.chanceOf(greatest, draws, random.size()) >= FALSE_ALARM
        ? Finding.of(
            name,
            true,
            "%d draws follow F at %d points (Kolmogorov distance at most %.4f)",
            draws,
            random.size(),
            greatest)
        : Finding.of(
            name,
            false,
            "%d draws do not follow F (Kolmogorov distance %.4f at %s): %s",
            draws,
            greatest,
            worst.name(),
            wrongScale().or(this::wrongLocation).orElse("F has the wrong shape"));
  }

  /** Coverage sees errors in the tails that Kolmogorov's distance is too coarse for. */
  private Finding coverage() {
    double allowed = Math.log(2.0 * LEVELS.length * random.size() / FALSE_ALARM);
    double worstEvidence = -1;
    String worst = "";
    for (double level : LEVELS) {
      for (Probe probe : random) {
        double share = probe.coverage(law, level);
        // By Chernoff's bound, such a share has a chance of at most exp(−evidence).
        double evidence = draws * (entropy(share, level) + entropy(1 - share, 1 - level));
        if (evidence > worstEvidence) {
          worstEvidence = evidence;
          worst =
              String.format(
                  Locale.ROOT,
                  "the %.0f %% quantile covers %.2f %% of the draws at %s",
                  100 * level,
                  100 * share,
                  probe.name());
        }
      }
    }
    boolean passed = worstEvidence <= allowed;
    return new Finding("coverage", passed, passed ? "within chance; at worst, " + worst : worst);
  }

  /** Compares the distance between the 10 % and 90 % quantiles, which needs no moments. */
  private Optional<String> wrongScale() {
    double width = width();
    DoubleSummaryStatistics factors =
        random.stream()
            .mapToDouble(probe -> (probe.quantile(0.9) - probe.quantile(0.1)) / width)
            .summaryStatistics();
    double noise = noise();
    double factor = factors.getAverage();
    if (factors.getMax() - factors.getMin() > 2 * noise * factor) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "the scale is off by a factor from %.3g to %.3g, depending on the point, so S has"
                  + " the wrong form or the sampler weights its entries wrongly",
              factors.getMin(),
              factors.getMax()));
    }
    if (Math.abs(factor - 1) <= noise) {
      return Optional.empty();
    }
    double named = factor;
    for (double slip : USUAL_SLIPS) {
      named = Math.abs(factor / slip - 1) <= noise / 2 ? slip : named;
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "the scale is off by a factor of about %.3g (measured %.3f +/- %.3f); multiply S by it",
            named,
            factor,
            factor * noise / 2));
  }

  private Optional<String> wrongLocation() {
    double median = law.quantile(0.5);
    for (Probe probe : random) {
      double shift = probe.quantile(0.5) - median;
      if (Math.abs(shift) > noise() * width() / 2) {
        return Optional.of(
            String.format(
                Locale.ROOT,
                "the location is off: at %s the draws' median lies %.3g %s the triple's; check M",
                probe.name(),
                Math.abs(shift) * probe.scale(),
                shift > 0 ? "above" : "below"));
      }
    }
    return Optional.empty();
  }

  private double width() {
    return law.quantile(0.9) - law.quantile(0.1);
  }

  /** Some six standard errors of a measured width, as a share of it. */
  private double noise() {
    return 6 / Math.sqrt(draws);
  }

  private static double entropy(double share, double probability) {
    return share == 0 ? 0 : share * Math.log(share / probability);
  }
}

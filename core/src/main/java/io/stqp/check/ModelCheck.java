package io.stqp.check;

import io.stqp.model.Model;
import io.stqp.model.RandomStreams;
import io.stqp.model.SampledModel;
import io.stqp.model.Samples;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Matrices;
import java.util.ArrayList;
import java.util.List;

/**
 * Tests a model's triple (F, M, S) against its own sampler. The statistical tests use bounds that
 * hold for any number of draws, so a correct model fails with a chance under 1e-8.
 *
 * <p>Of a {@link SampledModel} it tests the sampler and the mean, and says whether there appears to
 * be a triple.
 */
public final class ModelCheck {
  private static final int MOST_DRAWS = 20_000;
  private static final int FEWEST_DRAWS = 500;
  private static final int FEWEST_DRAWS_WITHOUT_TRIPLE = 4000;

  /** The matrix entries to draw in all, which keeps the check of a large model to seconds. */
  private static final double ENTRIES = 2e8;

  private final List<Finding> findings;

  private ModelCheck(List<Finding> findings) {
    this.findings = List.copyOf(findings);
  }

  /** Runs the tests. Those that depend on a failed one are left out. */
  public static ModelCheck run(Model model, long seed) {
    if (model instanceof SampledModel sampled) {
      return new ModelCheck(checkSampler(sampled, seed));
    }
    List<Finding> findings = new ArrayList<>();
    findings.add(shape(model, seed));
    findings.add(LawCheck.inverse(model.distribution()));
    if (findings.stream().allMatch(Finding::passed)) {
      int draws = Math.max(FEWEST_DRAWS, affordableDraws(model));
      Samples samples = Samples.drawn(model, draws, seed);
      List<Probe> probes = Probe.of(model, samples, seed);
      findings.add(LawCheck.moments(model.distribution()));
      findings.add(repeatability(samples));
      findings.add(positiveScale(model.scale(), probes));
      findings.addAll(new SamplerCheck(model.distribution(), probes, draws).findings());
    }
    return new ModelCheck(findings);
  }

  /** Returns the outcome of each test. */
  public List<Finding> findings() {
    return findings;
  }

  /** Tells whether every test passed. */
  public boolean passed() {
    return findings.stream().allMatch(Finding::passed);
  }

  private static List<Finding> checkSampler(SampledModel model, long seed) {
    Samples draws =
        Samples.drawn(model, Math.max(FEWEST_DRAWS_WITHOUT_TRIPLE, affordableDraws(model)), seed);
    Finding shape = shapeOfDraws(model.dimension(), draws);
    if (!shape.passed()) {
      return List.of(shape);
    }
    List<Finding> findings =
        new ArrayList<>(List.of(shape, repeatability(draws), MeanCheck.of(model, draws)));
    if (model.observations().isEmpty()) {
      findings.add(TripleCheck.of(model.dimension(), draws));
    }
    return findings;
  }

  private static int affordableDraws(Model model) {
    double n = model.dimension();
    return (int) Math.min(MOST_DRAWS, ENTRIES / (n * n));
  }

  private static Finding shapeOfDraws(int n, Samples draws) {
    for (int k = 0; k < FEWEST_DRAWS; k++) {
      int other = draws.get(k).dimension();
      if (other != n) {
        return Finding.of("symmetry", false, "the draws have dimensions %d and %d", n, other);
      }
    }
    return Finding.of("symmetry", true, "the draws are symmetric, of dimension %d", n);
  }

  /** A {@link SymmetricMatrix} cannot be anything else, so only the dimensions can be wrong. */
  private static Finding shape(Model model, long seed) {
    int n = model.dimension();
    int location = model.location().dimension();
    int scale = model.scale().dimension();
    int draw = model.draw(RandomStreams.open(seed)).dimension();
    return location == n && scale == n && draw == n
        ? Finding.of("symmetry", true, "M, S and the draws are symmetric, of dimension %d", n)
        : Finding.of(
            "symmetry",
            false,
            "the model has dimension %d, M has %d, S has %d, and a draw has %d",
            n,
            location,
            scale,
            draw);
  }

  private static Finding repeatability(Samples samples) {
    SymmetricMatrix first = samples.get(0);
    // A draw in between brings out state that the sampler carries from one call to the next.
    samples.get(1);
    boolean same = first.equals(samples.get(0));
    return new Finding(
        "repeatability",
        same,
        same
            ? "the same seed gives the same draw"
            : "the same seed gives different draws; take all randomness from the generator that"
                + " draw receives, and keep no state");
  }

  /** The sign of x'Sx on the whole simplex is an StQP itself. Edges have a closed form. */
  private static Finding positiveScale(SymmetricMatrix scale, List<Probe> probes) {
    String name = "positive-scale";
    double rounding = 1e-9 * Matrices.greatestSize(scale);
    for (Probe probe : probes) {
      if (probe.scale() < -rounding) {
        return Finding.of(name, false, "x'Sx is %.3g at %s", probe.scale(), probe.name());
      }
    }
    for (int i = 0; i < scale.dimension(); i++) {
      if (scale.get(i, i) < 0) {
        return Finding.of(name, false, "x'Sx is %.3g at vertex %d", scale.get(i, i), i + 1);
      }
      for (int j = 0; j < i; j++) {
        if (scale.get(i, j) + Math.sqrt(scale.get(i, i)) * Math.sqrt(scale.get(j, j)) < -rounding) {
          return Finding.of(name, false, "x'Sx is negative on edge %d-%d", j + 1, i + 1);
        }
      }
    }
    return Finding.of(
        name, true, "x'Sx is not negative on any edge, nor at %d points", probes.size());
  }
}

package io.stqp.study.internal;

import io.stqp.study.Score;
import io.stqp.study.Variant;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Finds the promises that a run itself contradicts: by the model's triple, or by the model's draws.
 *
 * <p>Of N draws that played no part in a decision, the number that keep a true promise at level α
 * is binomial with a chance of at least α. By Chernoff's bound, a share q below α or less then has
 * a probability of at most exp(−N·KL(q, α)). The risk of a false alarm is divided among all the
 * decisions of the run, which needs no independence between them.
 */
public final class PromiseAudit {
  /** A shortfall under the triple that an inexact quantile function may explain. */
  static final double SLACK = 1e-3;

  /** The chance that a run whose promises are all true raises an alarm. */
  private static final double FALSE_ALARM = 1e-6;

  private record Breach(double shortfall, String description) {}

  private final double leastSurprise;
  private final Map<String, Breach> worstByCounterpart = new LinkedHashMap<>();

  /** Starts the audit of a run with at most this many decisions. */
  public PromiseAudit(double decisions) {
    this.leastSurprise = Math.log(Math.max(1, decisions) / FALSE_ALARM);
  }

  /** Returns one warning for each counterpart with a false promise, on the worst of them. */
  public List<String> warnings() {
    return worstByCounterpart.values().stream().map(Breach::description).toList();
  }

  /**
   * Checks a decision. Observed matrices are no draws of the model, and a counterpart may be tuned
   * to the realizations that it saw, so neither kind counts. A promise with a confidence is false
   * now and then by design.
   */
  void check(Variant variant, ScoredDecision decision, Design design, boolean observed) {
    if (variant.level().isEmpty() || variant.confidence().isPresent()) {
      return;
    }
    double level = variant.level().getAsDouble();
    if (decision.coverageWithRounding() < level - SLACK) {
      note(
          variant,
          decision.coverageWithRounding(),
          "of cases by the model's own triple (F, M, S); the counterpart is wrong for it");
      return;
    }
    boolean unseen = !observed && !decision.proposal().sawRealizations();
    long draws = 0;
    double kept = 0;
    for (DrawSet set : DrawSet.values()) {
      Double coverage = decision.scores().get(set.coverage());
      if (coverage != null && (unseen || set == DrawSet.FRESH)) {
        draws += set.count(design);
        kept += coverage * set.count(design);
      }
    }
    double share = kept / draws;
    if (share < level && draws * divergence(share, level) > leastSurprise) {
      String culprit =
          decision.scores().containsKey(Score.MODEL_COVERAGE)
              ? ", whose sampler contradicts its triple (F, M, S); run check-model"
              : "; the counterpart is wrong for it";
      note(variant, share, "of " + draws + " draws of the model" + culprit);
    }
  }

  /** Returns the Kullback-Leibler divergence of two coins, where q is below p. */
  private static double divergence(double q, double p) {
    return (q == 0 ? 0 : q * Math.log(q / p)) + (1 - q) * Math.log((1 - q) / (1 - p));
  }

  private void note(Variant variant, double share, String evidence) {
    double level = variant.level().orElseThrow();
    Breach worst = worstByCounterpart.get(variant.counterpart());
    if (worst == null || level - share > worst.shortfall()) {
      String description =
          String.format(
              Locale.ROOT,
              "the promise of %s is false: instead of %s %%, it holds in %.1f %% %s",
              variant.label(),
              BigDecimal.valueOf(level).movePointRight(2).toPlainString(),
              100 * share,
              evidence);
      worstByCounterpart.put(variant.counterpart(), new Breach(level - share, description));
    }
  }
}

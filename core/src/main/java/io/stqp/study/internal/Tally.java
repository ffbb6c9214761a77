package io.stqp.study.internal;

import io.stqp.counterpart.Role;
import io.stqp.study.Comparison;
import io.stqp.study.Decision;
import io.stqp.study.Finding;
import io.stqp.study.Score;
import io.stqp.study.Variant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers the instances of a study into its comparison and its summary. */
public final class Tally {
  private static final Map<Finding, Score> CROSSOVERS =
      Map.of(
          Finding.CROSSOVER_NOMINAL, Score.NOMINAL_VALUE,
          Finding.CROSSOVER_EMPIRICAL, Score.EMPIRICAL_VALUE,
          Finding.CROSSOVER_OUT_OF_SAMPLE, Score.OUT_OF_SAMPLE_VALUE);

  /** What a study found. After a cancellation, what it had finished. */
  public record Outcome(
      boolean complete,
      List<Decision> decisions,
      List<Comparison> comparison,
      Map<Finding, Double> findings,
      SolveCounts counts) {}

  private final Design design;
  private final List<Decision> decisions = new ArrayList<>();
  private final List<List<Decision>> byRule = new ArrayList<>();
  private final Map<Finding, Double> findings = new EnumMap<>(Finding.class);

  private final PromiseAudit audit;
  private SolveCounts counts = SolveCounts.NONE;
  private int completed;

  public Tally(Design design, PromiseAudit audit) {
    this.design = design;
    this.audit = audit;
    for (int rule = 0; rule < design.rules().size(); rule++) {
      byRule.add(new ArrayList<>());
    }
  }

  Design design() {
    return design;
  }

  void add(InstanceResults instance, boolean complete) {
    completed += complete ? 1 : 0;
    counts = counts.plus(instance.counts());
    for (ScoredDecision scored : instance.decisions()) {
      Proposal proposal = scored.proposal();
      Variant variant =
          design
              .rules()
              .get(scored.rule())
              .describe(
                  proposal.level(),
                  proposal.confidence(),
                  proposal.derived(),
                  design.riskAversion());
      Decision decision =
          new Decision(instance.index() + 1, variant, proposal.solution(), scored.scores());
      decisions.add(decision);
      byRule.get(scored.rule()).add(decision);
      audit.check(variant, scored, design, instance.isObserved());
    }
    for (Map.Entry<Finding, Double> own : instance.findings().entrySet()) {
      Finding finding = own.getKey();
      if (finding == Finding.PSD_THRESHOLD || finding == Finding.CONVEXITY_THRESHOLD) {
        findings.merge(finding, own.getValue(), Math::max);
      } else {
        findings.merge(finding, own.getValue() / design.instances(), Double::sum);
      }
    }
  }

  /**
   * Returns the outcome. An incomplete study has no findings, since they speak of all instances.
   */
  public Outcome outcome() {
    List<Comparison> comparison = new ArrayList<>();
    for (List<Decision> ofRule : byRule) {
      if (!ofRule.isEmpty()) {
        comparison.add(average(ofRule));
      }
    }
    findCrossovers(comparison);
    boolean complete = completed == design.instances();
    return new Outcome(complete, decisions, comparison, complete ? findings : Map.of(), counts);
  }

  /** Compares the first chance-constrained counterpart with the first row of a worst-case one. */
  private void findCrossovers(List<Comparison> comparison) {
    List<Comparison> levels = rowsOf(Role.CHANCE_CONSTRAINED, comparison);
    List<Comparison> rivals = rowsOf(Role.WORST_CASE, comparison);
    if (!rivals.isEmpty()) {
      CROSSOVERS.forEach(
          (finding, score) -> findings.put(finding, Crossover.of(levels, rivals.get(0), score)));
    }
  }

  private List<Comparison> rowsOf(Role role, List<Comparison> comparison) {
    int rule = design.firstRule(role);
    String name = rule < 0 ? "" : design.rules().get(rule).name();
    return comparison.stream().filter(row -> row.variant().counterpart().equals(name)).toList();
  }

  private static Comparison average(List<Decision> decisions) {
    Decision first = decisions.get(0);
    Map<Score, Double> means = new EnumMap<>(Score.class);
    for (Score score : first.scores().keySet()) {
      double sum = 0;
      for (Decision decision : decisions) {
        sum += decision.score(score).orElse(Double.NaN);
      }
      means.put(score, sum / decisions.size());
    }
    Variant variant = first.variant();
    Map<String, Object> common = new LinkedHashMap<>(variant.parameters());
    for (Decision decision : decisions) {
      common.entrySet().retainAll(decision.variant().parameters().entrySet());
    }
    return new Comparison(
        new Variant(
            variant.counterpart(),
            common,
            variant.level(),
            variant.riskAversion(),
            variant.confidence()),
        decisions.size(),
        means);
  }
}

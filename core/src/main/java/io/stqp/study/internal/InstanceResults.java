package io.stqp.study.internal;

import io.stqp.model.Model;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.study.Finding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks for the solves of one instance, and gathers their results. It keeps no matrix. */
final class InstanceResults {
  private final Design design;
  private final int index;
  private final int nominalRule;
  private final @Nullable Proposal[] proposals;
  private final List<ScoredDecision> decisions = new ArrayList<>();
  private final Blocks foresightBlocks;
  private final double[] foresightSums;
  private SolveCounts counts = SolveCounts.NONE;
  private boolean observed;
  private double nominalOptimum = Double.NaN;
  private double psdThreshold = Double.NaN;
  private double convexityThreshold = Double.NaN;

  InstanceResults(Design design, int index, int nominalRule) {
    this.design = design;
    this.index = index;
    this.nominalRule = nominalRule;
    this.proposals = new Proposal[design.rules().size()];
    this.foresightBlocks = Blocks.of(design.waitAndSee() ? design.realizations() : 0, 1);
    this.foresightSums = new double[foresightBlocks.count()];
  }

  int index() {
    return index;
  }

  SolveCounts counts() {
    return counts;
  }

  /** Tells whether the realizations are observed matrices rather than draws. */
  boolean isObserved() {
    return observed;
  }

  /** Asks for the decisions of a chain of rules. Each starts from the one before it. */
  Dispatcher.Request decide(int rule, int end, Optional<Solution> start) {
    return new Dispatcher.Request(
        StudyUnits.decision(design, index, rule, start),
        1,
        result -> {
          Proposal proposal = Proposal.decode(result);
          proposals[rule] = proposal;
          double value = counted(proposal.solution());
          nominalOptimum = rule == nominalRule ? value : nominalOptimum;
        },
        result ->
            rule + 1 == end
                ? Optional.empty()
                : Optional.of(decide(rule + 1, end, Optional.of(Decoder.of(result).solution()))));
  }

  Dispatcher.Request solveNominal() {
    return new Dispatcher.Request(
        StudyUnits.nominal(design, index),
        1,
        result -> nominalOptimum = counted(Decoder.of(result).solution()));
  }

  /** Asks for the minimum of a realization. Ask in rising order, so that the sums round alike. */
  Dispatcher.Request foresee(int realization) {
    int block = realization / foresightBlocks.size();
    return new Dispatcher.Request(
        StudyUnits.foresight(design, index, realization),
        1,
        result -> foresightSums[block] += counted(Decoder.of(result).solution()));
  }

  Dispatcher.Request findThresholds() {
    return new Dispatcher.Request(
        StudyUnits.thresholds(design, index),
        0,
        result -> {
          Decoder in = Decoder.of(result);
          psdThreshold = in.number();
          convexityThreshold = in.number();
        });
  }

  boolean hasProposals() {
    return Arrays.stream(proposals).anyMatch(Objects::nonNull);
  }

  /** Makes decisions of the proposals, with the scores that need no draws. */
  void scoreByLaw(Instance instance) {
    observed = instance.isObserved();
    Model model = instance.model();
    SymmetricMatrix centre = instance.centre();
    ScoredDecision.Law law =
        model.hasTriple() ? ScoredDecision.Law.of(model.distribution(), design.riskLevel()) : null;
    SymmetricMatrix mean = law == null && model.hasMean() ? model.mean() : null;
    for (int rule = 0; rule < proposals.length; rule++) {
      Proposal proposal = proposals[rule];
      if (proposal != null) {
        ScoredDecision decision = new ScoredDecision(rule, proposal, centre, instance.goal());
        if (law != null) {
          decision.scoreByLaw(law, model.scale(), nominalOptimum);
        } else if (mean != null) {
          decision.scoreByMean(mean, nominalOptimum);
        }
        decision.scores().putAll(instance.ownScores(proposal.solution().x()));
        decisions.add(decision);
      }
    }
  }

  /** Returns the scored decisions, in the order of the rules. A cancellation leaves gaps. */
  List<ScoredDecision> decisions() {
    return decisions;
  }

  /** Returns this instance's own findings, once it is finished; NaN for those it lacks. */
  Map<Finding, Double> findings() {
    double foresight = foresightSums.length == 0 ? Double.NaN : 0;
    for (double sum : foresightSums) {
      foresight += sum;
    }
    return Map.of(
        Finding.NOMINAL_OPTIMUM, nominalOptimum,
        Finding.WAIT_AND_SEE, foresight / design.realizations(),
        Finding.PSD_THRESHOLD, psdThreshold,
        Finding.CONVEXITY_THRESHOLD, convexityThreshold);
  }

  private double counted(Solution solution) {
    counts = counts.plus(solution);
    return solution.value();
  }
}

package io.stqp.study.internal;

import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Neighbouring instances of a study, few enough to be in memory together and to share their draws.
 * It says which units each phase needs.
 */
public final class Batch {
  /** The most grid points that hand their solution on as the next one's start. */
  private static final int CHAIN = 8;

  private static final int MOST_INSTANCES = 32;
  private static final int MOST_ENTRIES = 1 << 20;

  /** Beyond this dimension the eigenvalues behind the thresholds would outlast the solves. */
  private static final int MOST_WEIGHTS_FOR_THRESHOLDS = 1000;

  /** A solve is held as a request, a result and a scored decision; its weights in each. */
  private static final double BYTES_PER_SOLVE = 2000;

  private static final double BYTES_PER_WEIGHT = 24;

  private final Tally tally;
  private final Design design;
  private final List<InstanceResults> instances = new ArrayList<>();

  /** The rule before which each chain ends. The next starts there. */
  private final List<Integer> chainEnds = new ArrayList<>();

  /** Takes the instances from an index on, which is a multiple of {@link #capacity}. */
  public Batch(Tally tally, int first) {
    this.tally = tally;
    this.design = tally.design();
    int nominalRule = design.nominalRule();
    int end = Math.min(design.instances(), first + capacity(design.dimension()));
    for (int index = first; index < end; index++) {
      instances.add(new InstanceResults(design, index, nominalRule));
    }
    List<Rule> rules = design.rules();
    int start = 0;
    for (int next = 1; next <= rules.size(); next++) {
      if (next == rules.size()
          || next - start == CHAIN
          || !rules.get(next).name().equals(rules.get(start).name())) {
        chainEnds.add(next);
        start = next;
      }
    }
  }

  /** Returns how many instances a batch takes. */
  public static int capacity(int dimension) {
    return Math.max(1, Math.min(MOST_INSTANCES, MOST_ENTRIES / dimension / dimension));
  }

  /** Returns how many of its decisions can be made side by side. */
  public long width() {
    return (long) instances.size() * chainEnds.size();
  }

  /** Returns roughly how many bytes its decisions take until the batch is finished. */
  public double bytes() {
    double solves = (double) instances.size() * design.rules().size();
    return solves * (BYTES_PER_SOLVE + BYTES_PER_WEIGHT * design.dimension());
  }

  int size() {
    return instances.size();
  }

  /** Returns how many realizations of each instance are solved. */
  int foreseen() {
    return design.waitAndSee() ? design.realizations() : 0;
  }

  /** Adds the decisions and the nominal solves. */
  void addDecisions(List<Dispatcher.Request> requests) {
    boolean nominal = design.solvesNominal();
    for (InstanceResults instance : instances) {
      int start = 0;
      for (int end : chainEnds) {
        requests.add(instance.decide(start, end, Optional.empty()));
        start = end;
      }
      if (nominal && load(instance).model().hasMean()) {
        requests.add(instance.solveNominal());
      }
    }
  }

  void addForesight(int from, int count, List<Dispatcher.Request> requests) {
    for (InstanceResults instance : instances) {
      for (int k = from; k < Math.min(foreseen(), (long) from + count); k++) {
        requests.add(instance.foresee(k));
      }
    }
  }

  /** Scores what has been decided by the law alone, as after a cancellation. */
  void scoreByLaw() {
    for (InstanceResults instance : instances) {
      if (instance.hasProposals()) {
        instance.scoreByLaw(load(instance));
      }
    }
  }

  /** Adds the scoring on draws, and the thresholds. */
  void addEvaluation(List<Dispatcher.Request> requests) {
    List<Instance> loaded = instances.stream().map(this::load).toList();
    for (DrawSet draws : DrawSet.values()) {
      if (draws.count(design) > 0) {
        int first = 0;
        for (int length : SharedNoise.runs(loaded, draws)) {
          addScoring(instances.subList(first, first + length), draws, requests);
          first += length;
        }
      }
    }
    if (design.thresholds()
        && design.dimension() <= MOST_WEIGHTS_FOR_THRESHOLDS
        && loaded.stream().allMatch(instance -> instance.model().hasTriple())) {
      instances.forEach(instance -> requests.add(instance.findThresholds()));
    }
  }

  /** Hands the instances over to their study's tally. */
  void finish(boolean complete) {
    instances.forEach(instance -> tally.add(instance, complete));
  }

  private void addScoring(
      List<InstanceResults> group, DrawSet draws, List<Dispatcher.Request> requests) {
    List<ScoredDecision> decisions = new ArrayList<>();
    group.forEach(instance -> decisions.addAll(instance.decisions()));
    List<Promises.Promise> promises = decisions.stream().map(ScoredDecision::promise).toList();
    List<Unit> blocks = StudyUnits.scoring(design, group.get(0).index(), draws, promises);
    BlockTotals totals = new BlockTotals(decisions, draws, blocks.size());
    blocks.forEach(block -> requests.add(new Dispatcher.Request(block, group.size(), totals::add)));
  }

  private Instance load(InstanceResults instance) {
    return design.instance().apply(instance.index());
  }

  /** Adds up the blocks of some draws, and scores the decisions once none is missing. */
  private final class BlockTotals {
    private final List<ScoredDecision> decisions;
    private final DrawSet draws;
    private final double[] sums;
    private int missing;

    BlockTotals(List<ScoredDecision> decisions, DrawSet draws, int blocks) {
      this.decisions = decisions;
      this.draws = draws;
      this.sums = new double[2 * decisions.size()];
      this.missing = blocks;
    }

    void add(UnitResult block) {
      double[] totals = Decoder.of(block).numbers();
      for (int k = 0; k < sums.length; k++) {
        sums[k] += totals[k];
      }
      if (--missing == 0) {
        for (int d = 0; d < decisions.size(); d++) {
          decisions.get(d).scoreByDraws(draws, draws.count(design), sums[2 * d], sums[2 * d + 1]);
        }
      }
    }
  }
}

package io.stqp.engine.internal.run;

import io.stqp.engine.BacktestRun;
import io.stqp.engine.internal.plan.Studies;
import io.stqp.portfolio.BacktestResult;
import io.stqp.portfolio.Period;
import io.stqp.portfolio.Strategy;
import io.stqp.portfolio.Track;
import io.stqp.scenario.Scenario;
import io.stqp.study.Comparison;
import io.stqp.study.Decision;
import io.stqp.study.Replication;
import io.stqp.study.internal.Batch;
import io.stqp.study.internal.Design;
import io.stqp.study.internal.PromiseAudit;
import io.stqp.study.internal.SolveCounts;
import io.stqp.study.internal.StudyPhases;
import io.stqp.study.internal.Tally;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** One run of a plan: it asks for the units in order, and gathers what they find. */
final class Run {
  /**
   * What a run found.
   *
   * @param decisions those of the first replication
   * @param replications the first, and all others that were finished
   */
  record Outcome(
      boolean partial,
      List<Decision> decisions,
      List<Replication> replications,
      List<BacktestRun> backtests,
      SolveCounts counts,
      List<String> falsePromises) {}

  /** The most of the heap that the batches of a wide executor take together. */
  private static final double HEAP_SHARE = 0.25;

  private final Studies studies;
  private final Scenario scenario;
  private final JournalledDispatcher dispatcher;
  private final PromiseAudit audit;
  private final List<Decision> decisions = new ArrayList<>();
  private final List<Replication> replications = new ArrayList<>();
  private final List<BacktestRun> backtests = new ArrayList<>();
  private SolveCounts counts = SolveCounts.NONE;

  /** The batches that are to go through the phases together, and how many chains they hold. */
  private final List<Batch> waiting = new ArrayList<>();

  private long waitingWidth;
  private double waitingBytes;

  /** The tallies of each replication that has been begun but not yet gathered. */
  private final Map<Integer, List<Tally>> begun = new LinkedHashMap<>();

  Run(Studies studies, JournalledDispatcher dispatcher, PromiseAudit audit) {
    this.studies = studies;
    this.scenario = studies.scenario();
    this.dispatcher = dispatcher;
    this.audit = audit;
  }

  /**
   * Runs every study of every replication.
   *
   * @param designs gives the design for a replication and a study
   * @param width how many decisions to offer at a time, where there are that many
   */
  void studies(BiFunction<Integer, Integer, Design> designs, int width) {
    for (int index = 0; index < scenario.replications() && !dispatcher.isCutShort(); index++) {
      List<Tally> tallies = new ArrayList<>();
      for (int study = 0; study < studies.count() && !dispatcher.isCutShort(); study++) {
        Tally tally = new Tally(designs.apply(index, study), audit);
        tallies.add(tally);
        addBatches(tally, width);
      }
      begun.put(index, tallies);
      if (waiting.isEmpty()) {
        gatherBegun();
      }
    }
    runWaiting();
  }

  void backtests(ProgressCounter progress) {
    int count = scenario.backtestWindow().isPresent() ? studies.count() : 0;
    for (int study = 0; study < count && !dispatcher.isCutShort(); study++) {
      BacktestResult result =
          studies
              .backtest(study)
              .run(
                  PlannedWorkload.backtestName(study),
                  dispatcher::results,
                  periods -> progress.advance(1));
      backtests.add(new BacktestRun(studies.riskAversion(study), result));
      result.strategies().forEach(this::countSolves);
    }
  }

  Outcome outcome() {
    decisions.sort(Comparator.comparingInt(Decision::instance));
    return new Outcome(
        dispatcher.isCutShort(), decisions, replications, backtests, counts, audit.warnings());
  }

  private void addBatches(Tally tally, int width) {
    int capacity = Batch.capacity(studies.labels().size());
    for (int first = 0;
        first < scenario.instances() && !dispatcher.isCutShort();
        first += capacity) {
      Batch batch = new Batch(tally, first);
      waiting.add(batch);
      waitingWidth += batch.width();
      waitingBytes += batch.bytes();
      if (waitingWidth >= width
          || waitingBytes > HEAP_SHARE * (double) Runtime.getRuntime().maxMemory()) {
        runWaiting();
      }
    }
  }

  private void runWaiting() {
    if (!waiting.isEmpty()) {
      StudyPhases.run(waiting, dispatcher);
      waiting.clear();
      waitingWidth = 0;
      waitingBytes = 0;
    }
    gatherBegun();
  }

  private void gatherBegun() {
    begun.forEach(this::gather);
    begun.clear();
  }

  /** Drops an unfinished replication, which would distort the spreads, unless it is the first. */
  private void gather(int replication, List<Tally> tallies) {
    List<Tally.Outcome> outcomes = tallies.stream().map(Tally::outcome).toList();
    List<Comparison> comparison = new ArrayList<>();
    SolveCounts own = SolveCounts.NONE;
    for (Tally.Outcome outcome : outcomes) {
      comparison.addAll(outcome.comparison());
      own = own.plus(outcome.counts());
      if (replication == 0) {
        decisions.addAll(outcome.decisions());
      }
    }
    counts = counts.plus(own);
    if (replication == 0 || outcomes.stream().allMatch(Tally.Outcome::complete)) {
      replications.add(
          new Replication(
              studies.seed(replication), comparison, own.with(outcomes.get(0).findings())));
    }
  }

  private void countSolves(Strategy strategy) {
    countSolves(strategy.track());
    strategy
        .calibrated()
        .ifPresent(
            calibrated -> {
              countSolves(calibrated.track());
              calibrated.next().ifPresent(outlook -> counts = counts.plus(outlook.solution()));
            });
    // An uncalibrated next decision is not among the solves, which stored results have counted.
    strategy
        .next()
        .filter(next -> strategy.calibrated().isEmpty())
        .ifPresent(
            next ->
                counts =
                    counts.plus(
                        new SolveCounts(
                            0, 0, SolveCounts.NONE.plus(next.solution()).limited(), 0)));
  }

  private void countSolves(Track track) {
    for (Period period : track.periods()) {
      period.solution().ifPresent(solution -> counts = counts.plus(solution));
    }
  }
}

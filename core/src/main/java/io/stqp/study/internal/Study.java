package io.stqp.study.internal;

import io.stqp.model.Samples;
import io.stqp.study.Comparison;
import io.stqp.study.Decision;
import io.stqp.study.Score;
import io.stqp.study.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Solves every counterpart on every instance, scores the decisions, and compares them. */
public final class Study {
  private static final int MOST_INSTANCES_AT_ONCE = 32;
  private static final int MOST_ENTRIES_AT_ONCE = 1 << 20;

  private final Design design;
  private final Session session;

  /** What a study found. After a cancellation, what it had finished. */
  public record Outcome(List<Decision> decisions, List<Comparison> comparison, Summary summary) {}

  private Study(Design design, Session session) {
    this.design = design;
    this.session = session;
  }

  /** Runs a study. The outcome does not depend on the session's threads. */
  public static Outcome run(Design design, Session session) {
    return new Study(design, session).run();
  }

  private Outcome run() {
    Tally tally = new Tally(design);
    int batchSize = instancesAtOnce(design.dimension());
    for (int from = 0; from < design.instances() && !session.stops(); from += batchSize) {
      List<InstanceStudy> batch = new ArrayList<>();
      for (int index = from; index < Math.min(design.instances(), from + batchSize); index++) {
        batch.add(new InstanceStudy(design, session, index));
      }
      solve(batch);
      if (design.realizations() > 0) {
        score(batch, Instance::realizations, Score.EMPIRICAL_VALUE, Score.COVERAGE);
      }
      if (design.outOfSample() > 0) {
        score(batch, Instance::freshDraws, Score.OUT_OF_SAMPLE_VALUE, Score.OUT_OF_SAMPLE_COVERAGE);
      }
      session.forEach(batch.size(), index -> batch.get(index).findThresholds());
      batch.forEach(tally::add);
    }
    return tally.outcome(session);
  }

  /** Returns how many instances are in memory at a time. */
  public static int instancesAtOnce(int dimension) {
    return Math.max(
        1, Math.min(MOST_INSTANCES_AT_ONCE, MOST_ENTRIES_AT_ONCE / dimension / dimension));
  }

  /** Returns the most units of progress that a study reports: solves and blocks of draws. */
  public static long units(Design design) {
    long perInstance =
        (long) design.rules().size()
            + (design.price() && InstanceStudy.nominalRule(design) < 0 ? 1 : 0)
            + (design.waitAndSee() ? design.realizations() : 0)
            + Scoring.blocks(design.realizations()).count()
            + Scoring.blocks(design.outOfSample()).count();
    return perInstance * design.instances();
  }

  private void solve(List<InstanceStudy> batch) {
    // The decisions come first: they are what a cancelled run should have to show.
    List<Runnable> tasks = new ArrayList<>();
    for (InstanceStudy study : batch) {
      tasks.addAll(study.decisionTasks());
    }
    for (InstanceStudy study : batch) {
      tasks.addAll(study.foresightTasks());
    }
    runAll(tasks);
  }

  private void score(
      List<InstanceStudy> batch, Function<Instance, Samples> draws, Score value, Score coverage) {
    if (session.stops()) {
      return;
    }
    List<Scoring> scorings = new ArrayList<>();
    List<Runnable> tasks = new ArrayList<>();
    for (List<InstanceStudy> group : SharedNoise.groups(batch, draws)) {
      List<Trial> trials = new ArrayList<>();
      for (InstanceStudy study : group) {
        trials.addAll(study.trials());
      }
      Instance first = group.get(0).instance();
      Scoring scoring = new Scoring(trials, draws.apply(first), first.model().location());
      scoring.addTasks(
          session, group.get(0).index() + "/" + value.key() + "/", group.size(), tasks);
      scorings.add(scoring);
    }
    runAll(tasks);
    for (Scoring scoring : scorings) {
      scoring.publish(value, coverage);
    }
  }

  private void runAll(List<Runnable> tasks) {
    session.forEach(tasks.size(), index -> tasks.get(index).run());
  }
}

package io.stqp.engine.internal.plan;

import io.stqp.format.internal.Heap;
import io.stqp.model.Model;
import io.stqp.portfolio.Backtest;
import io.stqp.scenario.Scenario;
import io.stqp.study.internal.Batch;
import io.stqp.study.internal.Instance;
import io.stqp.study.internal.Rule;
import java.util.List;
import java.util.Optional;

/** Finds now what would otherwise stop the run halfway, or surprise the user after it. */
final class RehearsalStage {
  /** What a decision or a row of the comparison takes in memory, apart from its weights. */
  private static final int BYTES_PER_ROW = 700;

  private RehearsalStage() {}

  static void run(Draft draft, Studies studies, CounterpartStage.Rules rules, int threads) {
    Scenario scenario = draft.scenario();
    Faults faults = draft.faults();
    faults.check("instances", () -> requireHeap(studies, threads));
    if (faults.touch("instances", "evaluation")) {
      return;
    }
    Optional<Instance> trial = faults.attempt("model", studies::trialInstance);
    if (trial.isEmpty()) {
      return;
    }
    for (List<Rule> ends : rules.gridEnds()) {
      faults.check(
          "counterparts",
          () -> ends.forEach(rule -> trial.get().requireDrawsFor(rule.apply(trial.get()))));
    }
    if (scenario.backtestWindow().isPresent() && !faults.touch("backtest", "counterparts")) {
      faults.check("backtest", () -> rehearseBacktest(studies, trial.get().model()));
    }
    if (scenario.tradingCost() > 0 && scenario.backtestWindow().isEmpty()) {
      faults.add(
          "backtest.trading-cost", "trading-cost is charged in a backtest, and there is none");
    }
    if (scenario.waitAndSee() && studies.realizations() == 0) {
      faults.add("evaluation.wait-and-see", "wait-and-see needs at least one realization");
    }
    if (studies.isObserved() && scenario.realizations().isPresent()) {
      draft
          .inputs()
          .warn(
              "evaluation.realizations has no effect: the "
                  + studies.realizations()
                  + " observed matrices are the realizations; out-of-sample draws from the model");
    }
    if (scenario.instances() > 1 && !studies.models().given().isRandom()) {
      draft.inputs().warn("the model has no generated matrix, so all instances are the same");
    }
  }

  /** A window holds fewer observed matrices than the whole table, which a triple does not mind. */
  private static void rehearseBacktest(Studies studies, Model model) {
    Backtest backtest = studies.backtest(0);
    if (!model.hasTriple()) {
      backtest.rehearse();
    }
  }

  private static void requireHeap(Studies studies, int threads) {
    Scenario scenario = studies.scenario();
    int dimension = studies.labels().size();
    double rows = (double) studies.rules().size() * studies.count();
    int atOnce = Math.min(scenario.instances(), Batch.capacity(dimension));
    double matrices = 3.0 * (atOnce - 1) + 2.0 * Math.min(threads, studies.rules().size());
    Heap.require(
        matrices * 8 * dimension * dimension
            + (studies.models().first().model().hasTriple() ? 0 : searchBytes(studies, threads))
            + rows * scenario.instances() * (8.0 * dimension + BYTES_PER_ROW)
            + rows * scenario.replications() * BYTES_PER_ROW,
        "a study of "
            + (long) (rows * scenario.instances())
            + " decisions in dimension "
            + dimension);
  }

  /** A search on draws holds some twenty matrices, and a value for each draw and candidate. */
  private static double searchBytes(Studies studies, int threads) {
    double n = studies.labels().size();
    int searches =
        (int) Math.min(threads, (long) studies.rules().size() * studies.scenario().instances());
    return searches * 8 * (20 * n * n + 30.0 * studies.scenario().draws());
  }
}

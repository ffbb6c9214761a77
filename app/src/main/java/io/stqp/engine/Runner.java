package io.stqp.engine;

import io.stqp.check.GoodnessOfFit;
import io.stqp.model.RandomStreams;
import io.stqp.model.Samples;
import io.stqp.portfolio.BacktestResult;
import io.stqp.problem.Problem;
import io.stqp.scenario.PortfolioSpec;
import io.stqp.scenario.Scenario;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.study.Comparison;
import io.stqp.study.Decision;
import io.stqp.study.Replication;
import io.stqp.study.Summary;
import io.stqp.study.internal.Journal;
import io.stqp.study.internal.Session;
import io.stqp.study.internal.Study;
import io.stqp.study.internal.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Carries out a plan: the study, its replications and the backtest. */
final class Runner {
  /** The first step of the path to a replication's seed; draws and generators take 1 to 3. */
  private static final long REPLICATIONS = 4;

  private final Plan plan;
  private final Scenario scenario;
  private final ProgressCounter progress;
  private final Session.Means means;
  private final List<Decision> decisions = new ArrayList<>();
  private final List<Replication> replications = new ArrayList<>();
  private final List<BacktestRun> backtests = new ArrayList<>();
  private Summary counts = new Summary(0, 0, 0, Map.of());
  private boolean partial;

  private Runner(Plan plan, RunOptions options, Workers workers, Journal journal) {
    this.plan = plan;
    this.scenario = plan.scenario();
    this.progress = new ProgressCounter(units(plan), options.listener());
    SolveOptions solves =
        SolveOptions.defaults()
            .withGap(scenario.gap())
            .withCancellation(options.cancellation())
            .withListener(progress::solving);
    this.means =
        new Session.Means(
            plan.solver().orElseThrow(),
            scenario.timeLimit().map(solves::withTimeLimit).orElse(solves),
            workers,
            journal,
            progress::advance);
  }

  static Results run(Plan plan, RunOptions options, Workers workers) {
    options.inputCheck().accept(plan.inputs().files());
    Map<Path, String> checksums = Checksums.ofFiles(plan);
    if (options.checkpoint().isEmpty()) {
      return new Runner(plan, options, workers, Journal.NONE).run(checksums);
    }
    byte[] fingerprint = Checksums.fingerprint(plan, checksums);
    try (Checkpoint checkpoint =
        Checkpoint.open(options.checkpoint().get(), fingerprint, options.resumes())) {
      return new Runner(plan, options, workers, checkpoint).run(checksums);
    }
  }

  private static long units(Plan plan) {
    Scenario scenario = plan.scenario();
    long first = Study.units(plan.design(scenario.seed(), 0));
    long other = plan.studies() > 1 ? Study.units(plan.design(scenario.seed(), 1)) : 0;
    long periods = scenario.backtestWindow().isPresent() ? plan.backtest(0).periods() : 0;
    return (first + other * (plan.studies() - 1)) * scenario.replications()
        + periods * plan.studies();
  }

  private Results run(Map<Path, String> checksums) {
    for (int index = 0; index < scenario.replications() && !partial; index++) {
      replicate(index);
    }
    if (scenario.backtestWindow().isPresent()) {
      for (int study = 0; study < plan.studies() && !partial; study++) {
        backtest(study);
      }
    }
    Optional<Fit> fit = plan.models().samples().map(this::fit);
    Replication first = replications.get(0);
    if (plan.studies() > 1) {
      decisions.sort(Comparator.comparingInt(Decision::instance));
    }
    return new Results(
        scenario.name(),
        partial,
        plan.labels(),
        scenario.riskLevel(),
        decisions,
        first.comparison(),
        new Summary(0, 0, 0, first.summary().findings()).counting(counts),
        replications,
        fit,
        backtests,
        warnings(fit),
        checksums,
        plan.inputs().readings());
  }

  /** An unfinished replication would distort the spreads, so only the first is kept as it is. */
  private void replicate(int index) {
    long seed =
        index == 0
            ? scenario.seed()
            : RandomStreams.derive(scenario.seed(), REPLICATIONS, index) >>> 11;
    List<Comparison> comparison = new ArrayList<>();
    Summary summary = new Summary(0, 0, 0, Map.of());
    for (int study = 0; study < plan.studies() && !partial; study++) {
      Session session = new Session(means, index + "/" + study);
      Study.Outcome outcome = Study.run(plan.design(seed, study), session);
      partial = session.isPartial();
      comparison.addAll(outcome.comparison());
      summary = study == 0 ? outcome.summary() : summary.counting(outcome.summary());
      if (index == 0) {
        decisions.addAll(outcome.decisions());
      }
    }
    counts = counts.counting(summary);
    if (index == 0 || !partial) {
      replications.add(new Replication(seed, comparison, summary));
    }
  }

  private void backtest(int study) {
    // Progress is counted in periods here, since calibration adds solves as it goes.
    Session session =
        new Session(
            new Session.Means(
                means.solver(), means.options(), means.workers(), means.journal(), units -> {}),
            "backtest/" + study);
    BacktestResult result =
        plan.backtest(study)
            .run(new Journalled(session), means.options(), periods -> progress.advance(1));
    backtests.add(new BacktestRun(plan.riskAversion(study), result));
    counts = counts.counting(session.counts());
    partial = !result.complete() || session.isPartial();
  }

  private Fit fit(Samples samples) {
    ModelSource.Made made = plan.models().first();
    boolean shrunk = scenario.portfolio().map(PortfolioSpec::isShrunk).orElse(false);
    return new Fit(
        scenario.model().type(),
        made.arguments().asMap(),
        made.estimated(),
        samples.count(),
        shrunk
            ? OptionalDouble.of(plan.portfolio().orElseThrow().shrinkageIntensity())
            : OptionalDouble.empty(),
        partial ? Optional.empty() : GoodnessOfFit.of(made.model(), samples));
  }

  private List<String> warnings(Optional<Fit> fit) {
    List<String> warnings = new ArrayList<>();
    if (partial) {
      warnings.add("the run was cancelled; these results are partial");
    }
    warnings.addAll(plan.warnings());
    long unproved = counts.solves() - counts.optimal();
    if (unproved > 0) {
      warnings.add(
          unproved
              + " of "
              + counts.solves()
              + " solves are not proved optimal"
              + (counts.limited() > 0 ? "; a limit stopped " + counts.limited() + " of them" : "")
              + (unproved > counts.limited()
                  ? "; a local solver, or constraints on a nonconvex problem, can leave a gap"
                  : ""));
    }
    fit.flatMap(Fit::goodness)
        .filter(GoodnessOfFit::rejected)
        .ifPresent(goodness -> warnings.add(goodness.summary()));
    for (BacktestRun backtest : backtests) {
      String which =
          plan.studies() > 1
              ? "at risk aversion " + backtest.riskAversion().orElseThrow() + ": "
              : "";
      backtest.result().warnings().forEach(warning -> warnings.add(which + warning));
    }
    return warnings;
  }

  /** A backtest asks for its solves in a fixed order, so their number names them in the journal. */
  private static final class Journalled implements Solver {
    private final Session session;
    private long solves;

    Journalled(Session session) {
      this.session = session;
    }

    @Override
    public Solution solve(Problem problem, SolveOptions options) {
      return session.solve(Long.toString(solves++), problem, options.start().orElse(null));
    }

    @Override
    public boolean supportsConstraints() {
      return true;
    }
  }
}

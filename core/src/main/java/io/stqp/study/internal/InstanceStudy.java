package io.stqp.study.internal;

import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.Role;
import io.stqp.model.ConvexityThresholds;
import io.stqp.model.Distribution;
import io.stqp.model.Model;
import io.stqp.solver.Solution;
import io.stqp.study.Decision;
import io.stqp.study.Finding;
import io.stqp.study.Score;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The solves of one instance, and what they have found. Each task writes to slots of its own. */
final class InstanceStudy {
  /** The most grid points that hand their solution on as the next one's start. */
  private static final int CHAIN = 8;

  /** Beyond this dimension the eigenvalues behind the thresholds would outlast the solves. */
  private static final int MOST_WEIGHTS_FOR_THRESHOLDS = 1000;

  private final Design design;
  private final Session session;
  private final int index;
  private final Instance instance;
  private final @Nullable Trial[] trials;
  private final Blocks foresightBlocks;
  private final double[] foresightSums;
  private final double mean;
  private double nominalOptimum = Double.NaN;
  private double psdThreshold = Double.NaN;
  private double convexityThreshold = Double.NaN;

  InstanceStudy(Design design, Session session, int index) {
    this.design = design;
    this.session = session;
    this.index = index;
    this.instance = design.instance().apply(index);
    this.mean = instance.model().distribution().mean();
    this.trials = new Trial[design.rules().size()];
    this.foresightBlocks = Blocks.of(design.waitAndSee() ? design.realizations() : 0, 1);
    this.foresightSums = new double[foresightBlocks.count()];
    Arrays.fill(foresightSums, Double.NaN);
  }

  /** Returns the rule whose solve also gives the nominal optimum, or −1. */
  static int nominalRule(Design design) {
    return design.price() ? design.firstRule(Role.NOMINAL) : -1;
  }

  int index() {
    return index;
  }

  Instance instance() {
    return instance;
  }

  /** Returns the tasks that make the decisions and the nominal optimum. */
  List<Runnable> decisionTasks() {
    List<Runnable> tasks = new ArrayList<>();
    List<Rule> rules = design.rules();
    int nominalRule = nominalRule(design);
    int start = 0;
    for (int end = 1; end <= rules.size(); end++) {
      if (end == rules.size()
          || end - start == CHAIN
          || !rules.get(end).name().equals(rules.get(start).name())) {
        int from = start;
        int to = end;
        tasks.add(() -> solveChain(from, to, nominalRule));
        start = end;
      }
    }
    if (design.price() && nominalRule < 0 && Double.isFinite(mean)) {
      tasks.add(this::solveNominal);
    }
    return tasks;
  }

  /** Returns the tasks that solve each realization as if it had been known. */
  List<Runnable> foresightTasks() {
    List<Runnable> tasks = new ArrayList<>();
    for (int block = 0; block < foresightBlocks.count(); block++) {
      int current = block;
      tasks.add(() -> solveRealizations(current));
    }
    return tasks;
  }

  void findThresholds() {
    if (design.thresholds() && design.dimension() <= MOST_WEIGHTS_FOR_THRESHOLDS) {
      ConvexityThresholds thresholds = ConvexityThresholds.of(instance.model());
      psdThreshold = thresholds.positiveSemidefinite();
      convexityThreshold = thresholds.convex();
    }
  }

  private void solveChain(int from, int to, int nominalRule) {
    double[] start = null;
    for (int at = from; at < to && !session.stops(); at++) {
      Rule rule = design.rules().get(at);
      Counterpart counterpart = rule.apply(instance);
      Solution solution =
          session.solve(index + "/rule/" + at, instance.problem(counterpart.matrix()), start);
      trials[at] =
          new Trial(rule.describe(counterpart, design.riskAversion()), solution, instance.model());
      if (at == nominalRule) {
        nominalOptimum = solution.value();
      }
      start = solution.x();
    }
  }

  private void solveNominal() {
    nominalOptimum =
        session.solve(index + "/nominal", instance.problem(instance.model().mean()), null).value();
  }

  private void solveRealizations(int block) {
    double sum = 0;
    for (int k = foresightBlocks.from(block); k < foresightBlocks.to(block); k++) {
      if (session.stops()) {
        return;
      }
      String unit = index + "/realization/" + k;
      sum += session.solve(unit, instance.problem(instance.realizations().get(k)), null).value();
    }
    foresightSums[block] = sum;
  }

  /** Returns the finished trials, in the order of the rules. */
  List<Trial> trials() {
    List<Trial> finished = new ArrayList<>();
    for (Trial trial : trials) {
      if (trial != null) {
        finished.add(trial);
      }
    }
    return finished;
  }

  /** Returns a decision for each rule; null where a cancellation came first. */
  List<@Nullable Decision> decisions() {
    Model model = instance.model();
    Distribution law = model.distribution();
    double quantile = law.quantile(design.riskLevel());
    double shortfall = law.expectedShortfall(design.riskLevel());
    List<@Nullable Decision> decisions = new ArrayList<>();
    for (Trial trial : trials) {
      if (trial == null) {
        decisions.add(null);
        continue;
      }
      Map<Score, Double> scores = new EnumMap<>(trial.scores());
      scores.put(Score.VALUE, trial.solution().value());
      scores.put(Score.NOMINAL_VALUE, trial.valueAt(mean));
      scores.put(Score.PRICE, trial.excessOver(nominalOptimum, mean));
      scores.put(Score.MODEL_COVERAGE, trial.coverageUnder(law));
      scores.put(Score.VALUE_AT_RISK, trial.valueAt(quantile));
      scores.put(Score.EXPECTED_SHORTFALL, trial.valueAt(shortfall));
      scores.putAll(instance.ownScores(trial.solution().x()));
      decisions.add(new Decision(index + 1, trial.variant(), trial.solution(), scores));
    }
    return decisions;
  }

  /** Returns this instance's own findings; NaN for those it lacks. */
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
}

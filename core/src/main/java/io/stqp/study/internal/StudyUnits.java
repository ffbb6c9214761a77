package io.stqp.study.internal;

import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.Uncertainty;
import io.stqp.model.ConvexityThresholds;
import io.stqp.model.Model;
import io.stqp.model.Samples;
import io.stqp.problem.Problem;
import io.stqp.solver.Solution;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The units of a study: how each is named, and how it is done. A name is STUDY/INSTANCE/KIND/INDEX.
 * Any thread may do a unit, and its result depends on the design and the unit alone.
 */
public final class StudyUnits {
  private static final double[] NO_START = {};

  private enum Kind {
    /** Solves the counterpart of the rule at the index. The input is a start, or no weights. */
    DECISION,
    /** Minimises the expected value. */
    NOMINAL,
    /** Solves the realization at the index as if it had been known. */
    FORESIGHT,
    /** Finds the levels from which the chance-constrained problem is easy. */
    THRESHOLDS,
    /** Scores the promises in the input on the block of realizations at the index. */
    REALIZATIONS,
    /** Scores the promises in the input on the block of fresh draws at the index. */
    FRESH
  }

  /** The input of the latest scoring unit, which the other blocks of its draws have too. */
  @SuppressWarnings("ArrayRecordComponent") // never compared as a record
  private record Prepared(byte[] input, Promises promises) {}

  private @Nullable Prepared latest;

  static Unit decision(Design design, int instance, int rule, Optional<Solution> start) {
    double[] weights = start.map(Solution::x).orElse(NO_START);
    return Encoder.forInput().weights(weights).toUnit(name(design, instance, Kind.DECISION, rule));
  }

  static Unit nominal(Design design, int instance) {
    return new Unit(name(design, instance, Kind.NOMINAL, 0), new byte[0]);
  }

  static Unit foresight(Design design, int instance, int realization) {
    return new Unit(name(design, instance, Kind.FORESIGHT, realization), new byte[0]);
  }

  static Unit thresholds(Design design, int instance) {
    return new Unit(name(design, instance, Kind.THRESHOLDS, 0), new byte[0]);
  }

  /** Returns a unit for each block of an instance's draws. */
  static List<Unit> scoring(
      Design design, int instance, DrawSet draws, List<Promises.Promise> promises) {
    Unit shared = Promises.encode(promises).toUnit("");
    Kind kind = draws == DrawSet.FRESH ? Kind.FRESH : Kind.REALIZATIONS;
    List<Unit> units = new ArrayList<>();
    for (int block = 0; block < Scoring.blocks(draws.count(design)).count(); block++) {
      units.add(shared.named(name(design, instance, kind, block)));
    }
    return units;
  }

  /** Does a unit whose name starts with the design's. */
  public UnitResult run(Design design, Unit unit, ExecutionContext context) {
    String[] parts = unit.name().substring(design.name().length() + 1).split("/", -1);
    Instance instance = design.instance().apply(Integer.parseInt(parts[0]));
    int index = Integer.parseInt(parts[2]);

    return switch (Kind.valueOf(parts[1])) {
      case DECISION ->
          decide(design.rules().get(index), instance, Decoder.of(unit).weights(), context);
      case NOMINAL -> solve(instance.problem(instance.model().mean()), context);
      case FORESIGHT -> solve(instance.problem(instance.realizations().get(index)), context);
      case THRESHOLDS -> findThresholds(instance);
      case REALIZATIONS -> score(instance, DrawSet.REALIZATIONS, index, prepare(unit), context);
      case FRESH -> score(instance, DrawSet.FRESH, index, prepare(unit), context);
    };
  }

  private static String name(Design design, int instance, Kind kind, int index) {
    return design.name() + "/" + instance + "/" + kind + "/" + index;
  }

  private static UnitResult decide(
      Rule rule, Instance instance, double[] start, ExecutionContext context) {
    WatchedUncertainty watched = new WatchedUncertainty(instance);
    Counterpart counterpart = rule.apply(watched);
    boolean hasConfidence = counterpart.risk().isPresent() && counterpart.level().isPresent();
    OptionalDouble confidence =
        hasConfidence
            ? OptionalDouble.of(instance.sampling().confidence())
            : OptionalDouble.empty();
    return context
        .decide(counterpart, instance.model(), instance.goal(), instance.sampling(), start)
        .map(
            solution ->
                new Proposal(
                    solution,
                    counterpart.level(),
                    confidence,
                    counterpart.derived(),
                    watched.gaveRealizations))
        .map(Proposal::encode)
        .orElse(UnitResult.NONE);
  }

  private static UnitResult solve(Problem problem, ExecutionContext context) {
    return Encoder.forResult(context.solve(problem, NO_START)).toResult();
  }

  private static UnitResult findThresholds(Instance instance) {
    Model model = instance.model();
    if (instance.goal().linearTerm().length > 0) {
      model = model.affine(1, instance.problem(model.location().times(0)).matrix());
    }
    ConvexityThresholds found = ConvexityThresholds.of(model);
    return Encoder.forResult()
        .number(found.positiveSemidefinite())
        .number(found.convex())
        .toResult();
  }

  private synchronized Promises prepare(Unit unit) {
    byte[] input = unit.input();
    if (latest == null || !Arrays.equals(latest.input(), input)) {
      latest = new Prepared(input, Promises.decode(Decoder.of(unit)));
    }
    return latest.promises();
  }

  private static UnitResult score(
      Instance instance, DrawSet draws, int block, Promises promises, ExecutionContext context) {
    double[] totals =
        new Scoring(promises, draws.of(instance), instance.centre(), context.options()::isCancelled)
            .totals(block);
    return totals == null ? UnitResult.NONE : Encoder.forResult().numbers(totals).toResult();
  }

  /** Notes whether a counterpart asks for the realizations, which then cannot test its promise. */
  private static final class WatchedUncertainty implements Uncertainty {
    private final Uncertainty watched;
    private volatile boolean gaveRealizations;

    WatchedUncertainty(Uncertainty watched) {
      this.watched = watched;
    }

    @Override
    public Model model() {
      return watched.model();
    }

    @Override
    public Samples realizations() {
      gaveRealizations = true;
      return watched.realizations();
    }
  }
}

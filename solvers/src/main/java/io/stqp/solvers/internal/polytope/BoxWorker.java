package io.stqp.solvers.internal.polytope;

import io.stqp.solvers.internal.convex.ActiveSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/** The work on one node: narrow its box, bound it, look for a better point in it, and split it. */
final class BoxWorker {
  /** The relaxation goes on while its gap falls below this share within a window of rounds. */
  private static final double PROGRESS = 0.87;

  private static final int WINDOW = 3;

  /** Branching does little for a relaxation that looks exact and only has to converge. */
  private static final int LONG_WINDOW = 10;

  private static final int FIRST_LOOK = 6;
  private static final int DRAWS = 2;

  /** Random points lie this many standard deviations of the relaxation from its mean. */
  private static final double SPREAD = 1.5;

  /** The steps close a gap only slowly once it is this share of the objective's curvature. */
  private static final double RESOLUTION = 1e-5;

  /** A box with few open weights has few faces, and turns to them sooner. */
  private static final double COARSE_RESOLUTION = 1e-3;

  private static final int FEW_WEIGHTS = 16;
  private static final int HALVINGS = 3;

  /** A box whose ranges keep less than this share is relaxed anew, and not split. */
  private static final double NARROWED = 0.7;

  /** Below this share that is done at once. */
  private static final double MUCH_NARROWED = 0.4;

  /**
   * What became of a node.
   *
   * @param bound holds for the part of the node's box that the children leave out, as {@link
   *     BoxNode#bound} does
   * @param children cover what is still open; none if the box is settled or cannot be split
   * @param points admissible points, each better than the last
   */
  record Result(double bound, List<BoxNode> children, List<double[]> points) {}

  private final BranchAndBound.Setting setting;
  private final BoxNode node;
  private final BooleanSupplier stopped;
  private final List<double[]> points = new ArrayList<>();
  private final SplittableRandom random;
  private double[] known;
  private double knownValue;
  private double threshold;
  private double bound;

  BoxWorker(
      BranchAndBound.Setting setting,
      BoxNode node,
      double[] known,
      double threshold,
      BooleanSupplier stopped) {
    this.setting = setting;
    this.node = node;
    this.known = known;
    this.threshold = threshold;
    this.stopped = stopped;
    knownValue = setting.objective().value(known);
    bound = node.bound();
    random = new SplittableRandom(Double.doubleToLongBits(bound));
  }

  /** Works on the node, and tells a listener of each better bound. */
  Result run(DoubleConsumer listener) {
    WeightBox box = node.box().copy();
    if (!setting.reduction().narrow(box, threshold) || setting.curvature().excludes(box)) {
      return closed(Double.POSITIVE_INFINITY);
    }
    CubeProblem problem = rescaled(box);
    if (problem.equationCount() > 1 && !problem.flat().isEmpty()) {
      box = box.copy();
      if (!new LinearRanges(problem).narrow(box, stopped) || setting.curvature().excludes(box)) {
        return closed(Double.POSITIVE_INFINITY);
      }
      problem = rescaled(box);
    }
    if (problem.flat().isEmpty()) {
      return closed(Double.POSITIVE_INFINITY);
    }
    raise(problem.cornerBound());
    DualBound dual = new DualBound(problem, stopped);
    if (bound < threshold && (problem.isPoint() || dual.isConvex() || isNearlyLinear(dual))) {
      boundByDescent(problem, dual);
    }
    if (bound >= threshold || problem.isPoint()) {
      return closed(bound);
    }
    WarmStart start = node.start() == null ? WarmStart.cold(problem) : node.start();
    CubeRelaxation relaxation = new CubeRelaxation(problem, start, stopped);
    WeightBox rest = box.copy();
    relax(problem, relaxation, dual, rest, listener);
    if (bound >= threshold) {
      return closed(bound);
    }
    List<WeightBox> parts =
        problem.shareIn(rest) < NARROWED ? List.of(rest) : split(problem, relaxation, dual, rest);
    WarmStart end = relaxation.warmStart();
    List<BoxNode> children =
        parts.stream().map(part -> new BoxNode(part, bound, node.depth() + 1, end)).toList();
    return new Result(children.isEmpty() ? bound : threshold, children, points);
  }

  private CubeProblem rescaled(WeightBox box) {
    return new CubeProblem(setting.polytope(), setting.objective(), box, threshold);
  }

  private boolean isNearlyLinear(DualBound dual) {
    return node.depth() >= HALVINGS && threshold - bound > dual.curvature();
  }

  /** Settles a box by the active-set method, or by showing that no point meets its limits. */
  private void boundByDescent(CubeProblem problem, DualBound dual) {
    Optional<double[]> start = setting.polytope().pointIn(problem.box(), stopped);
    if (start.isEmpty()) {
      raise(problem.flat().missesCube() ? Double.POSITIVE_INFINITY : bound);
      return;
    }
    ActiveSet minimiser = setting.descent().within(problem.box(), start.get(), stopped);
    raise(dual.atMinimiser(minimiser.multipliers()));
    if (minimiser.value() < knownValue) {
      double[] x = setting.descent().from(minimiser.x(), stopped).x();
      setting.descent().tidied(x).ifPresent(this::keep);
    }
  }

  /** Halves a range, unless halving has left a gap too fine for the relaxation to close. */
  private List<WeightBox> split(
      CubeProblem problem, CubeRelaxation relaxation, DualBound dual, WeightBox rest) {
    Branching branching =
        new Branching(setting.polytope(), setting.curvature(), problem, rest, relaxation.moments());
    double resolution = problem.weightsEnd() <= FEW_WEIGHTS ? COARSE_RESOLUTION : RESOLUTION;
    boolean fine = node.depth() >= HALVINGS && threshold - bound < resolution * dual.curvature();
    List<WeightBox> faces = fine ? branching.faces() : List.of();
    return faces.isEmpty() ? branching.halves() : faces;
  }

  /**
   * Goes on while the gap shrinks fast enough to close sooner than it would in a smaller box.
   *
   * @param rest is narrowed to the part of the box that the bounds leave open
   */
  private void relax(
      CubeProblem problem,
      CubeRelaxation relaxation,
      DualBound dual,
      WeightBox rest,
      DoubleConsumer listener) {
    // The root has no warm start and no good point yet, so it gets twice the patience.
    int effort = node.depth() == 0 ? 2 : 1;
    List<Double> reached = new ArrayList<>();
    double own = Double.NEGATIVE_INFINITY;
    int nextLook = node.depth() == 0 ? 2 : FIRST_LOOK;
    if (node.depth() == 0) {
      // In a large problem a time limit may come before the first round ends.
      raise(relaxation.bound(dual));
      listener.accept(bound);
    }
    for (int round = 1; bound < threshold && !stopped.getAsBoolean(); round++) {
      relaxation.advance();
      double latest = relaxation.bound(dual);
      if (latest > own) {
        own = latest;
        raise(dual.narrow(rest, threshold) ? own : threshold);
      }
      reached.add(own);
      listener.accept(bound);
      if (problem.shareIn(rest) < MUCH_NARROWED) {
        return;
      }
      double gap = threshold - own;
      boolean promising = threshold - relaxation.estimate() < gap / 3;
      int earlier = round - 1 - effort * (promising ? LONG_WINDOW : WINDOW);
      boolean stalled = earlier >= 0 && !(gap < PROGRESS * (threshold - reached.get(earlier)));
      if (stalled || round == nextLook) {
        nextLook *= 2;
        look(problem, relaxation.moments(), effort * DRAWS);
      }
      // A better point may have narrowed the gap.
      if (stalled && !(threshold - own < PROGRESS * gap)) {
        return;
      }
    }
  }

  /** Descends from the mean of the relaxation, and then from random points around it. */
  private void look(CubeProblem problem, Moments moments, int draws) {
    for (int k = 0; k < draws && bound < threshold && !stopped.getAsBoolean(); k++) {
      double[] target =
          problem.weightsAt(moments.draw(problem.size(), k == 0 ? 0 : SPREAD, random));
      setting.descent().near(target, known, stopped).ifPresent(this::keep);
    }
  }

  private void keep(double[] x) {
    double value = setting.objective().value(x);
    if (value < knownValue) {
      points.add(x);
      known = x;
      knownValue = value;
      threshold = Math.min(threshold, setting.best().thresholdAt(value));
    }
  }

  private void raise(double proved) {
    if (proved > bound) {
      bound = proved;
    }
  }

  private Result closed(double proved) {
    return new Result(proved, List.of(), points);
  }
}

package io.stqp.solvers.internal.polytope;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.solver.SolveOptions;
import io.stqp.solvers.Family;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.convex.ActiveSet;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Watch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each rule alone, since local search finds nearly every optimum and would hide a false one. */
class BoxPruningTest {
  /** By seed, since the enumeration takes longer than any rule. */
  private static final Map<Integer, List<double[]>> POINTS = new ConcurrentHashMap<>();

  /** A problem with its stationary points, from the best to the worst. */
  private record Case(
      Problem problem,
      NormalMatrix matrix,
      Polytope polytope,
      List<double[]> points,
      Random random) {
    double[] anyPoint() {
      return points.get(random.nextBoolean() ? 0 : random.nextInt(points.size()));
    }

    /** Returns a box of any size that holds a point, often at its edge. */
    WeightBox boxAround(double[] x) {
      WeightBox box = polytope.box();
      double size = Math.pow(10, -random.nextInt(3) * random.nextInt(5));
      for (int i = 0; i < x.length; i++) {
        box.lower()[i] = Math.max(box.lower()[i], x[i] - size * random.nextInt(4) / 4);
        box.upper()[i] = Math.min(box.upper()[i], x[i] + size * random.nextInt(4) / 4);
      }
      return box;
    }

    /** Returns a value just above that of a point, which may be a hair off its limits. */
    double above(double[] x) {
      double[] gradient = new double[x.length];
      double value = matrix.multiply(x, gradient, matrix.scratch());
      return value + 1e-13 * (1 + Arrays.stream(gradient).map(Math::abs).max().orElseThrow());
    }
  }

  /** A goal that learns no better point, so that only the bounds decide. */
  private static final class FixedGoal implements BestPoint {
    private final double[] x;
    private final double threshold;
    private double bound = Double.NEGATIVE_INFINITY;

    FixedGoal(double[] x, double threshold) {
      this.x = x;
      this.threshold = threshold;
    }

    @Override
    public double[] x() {
      return x;
    }

    @Override
    public double threshold() {
      return threshold;
    }

    @Override
    public double thresholdAt(double value) {
      return threshold;
    }

    @Override
    public void offer(double[] point) {}

    @Override
    public void raiseBound(double proved) {
      bound = Math.max(bound, proved);
    }
  }

  @Test
  void rangeReductionKeepsEveryPointBelowTheThreshold() {
    forCases(
        3 * Reference.SEEDS,
        c -> {
          double[] x = c.anyPoint();
          WeightBox box = c.boxAround(x);
          assertThat(new RangeReduction(c.polytope, c.matrix).narrow(box, c.above(x))).isTrue();
          for (int i = 0; i < x.length; i++) {
            assertThat(x[i]).isBetween(box.lower()[i] - 1e-13, box.upper()[i] + 1e-13);
          }
        });
  }

  @Test
  void noStepOfTheRelaxationBoundsAboveAPointInItsBox() {
    forCases(
        3 * Reference.SEEDS,
        c -> {
          double[] x = c.anyPoint();
          CubeProblem cube = cube(c, x);
          assertThat(cube.flat().isEmpty()).isFalse();
          assertThat(cube.flat().missesCube()).isFalse();
          assertThat(cube.cornerBound()).isLessThan(c.above(x));
          CubeRelaxation relaxation = new CubeRelaxation(cube, WarmStart.cold(cube), () -> false);
          for (int round = 0; round < 6 && !cube.isPoint(); round++) {
            relaxation.advance();
            assertThat(relaxation.bound(new DualBound(cube, () -> false))).isLessThan(c.above(x));
          }
        });
  }

  @Test
  void theRowsTogetherKeepEveryAdmissiblePoint() {
    AtomicInteger narrowed = new AtomicInteger();
    forCases(
        3 * Reference.SEEDS,
        c -> {
          double[] x = c.anyPoint();
          CubeProblem cube = cube(c, x);
          WeightBox rest = cube.box().copy();
          assertThat(new LinearRanges(cube).narrow(rest, () -> false)).isTrue();
          assertThat(holds(c, rest, x)).isTrue();
          narrowed.addAndGet(cube.shareIn(rest) < 0.9 ? 1 : 0);
        });
    assertThat(narrowed).hasValueGreaterThan(20);
  }

  @Test
  void theEllipsoidOfABoundKeepsEveryPointBelowTheThreshold() {
    AtomicInteger narrowed = new AtomicInteger();
    forCases(
        3 * Reference.SEEDS,
        c -> {
          double[] x = c.anyPoint();
          CubeProblem cube = cube(c, x);
          CubeRelaxation relaxation = new CubeRelaxation(cube, WarmStart.cold(cube), () -> false);
          DualBound dual = new DualBound(cube, () -> false);
          WeightBox rest = cube.box().copy();
          for (int round = 0; round < 6 && !cube.isPoint(); round++) {
            relaxation.advance();
            relaxation.bound(dual);
            assertThat(dual.narrow(rest, c.above(x))).isTrue();
          }
          assertThat(holds(c, rest, x)).isTrue();
          narrowed.addAndGet(cube.shareIn(rest) < 0.1 ? 1 : 0);
        });
    assertThat(narrowed).hasValueGreaterThan(20);
  }

  @Test
  void theDualBoundHoldsForArbitraryMultipliers() {
    forCases(
        2 * Reference.SEEDS,
        c -> {
          double[] x = c.anyPoint();
          CubeProblem cube = cube(c, x);
          double[][] noise = new double[cube.size()][];
          Arrays.setAll(noise, a -> c.random.doubles(cube.size(), -3, 3).toArray());
          double scale = cube.variation() * Math.pow(10, c.random.nextInt(-6, 6)) + 1e-100;
          Triangles triangles = new Triangles(cube.first());
          triangles.renew(noise, cube.size(), 100, () -> false);
          triangles.sweep(noise, 1 / scale);
          double[] diagonal = c.random.doubles(cube.size(), 0, scale).toArray();
          DualBound bound = new DualBound(cube, () -> false);
          assertThat(bound.of(triangles, diagonal)).isLessThan(c.above(x));
        });
  }

  @Test
  void everyTriangleHoldsAtEveryCorner() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      double[][] noise = new double[5][];
      Arrays.setAll(noise, a -> random.doubles(5, -2, 2).toArray());
      Triangles triangles = new Triangles(3);
      triangles.renew(noise, 5, 1, () -> false);
      triangles.sweep(noise, 1);
      double[][] form = new double[5][5];
      double constant = triangles.subtractFrom(form);
      for (int corner = 0; corner < 16; corner++) {
        double[] z = {
          3, 1 - (2 & corner << 1), 1 - (2 & corner), 1 - (2 & corner >> 1), 1 - (2 & corner >> 2)
        };
        double taken = constant;
        for (int a = 0; a < 5; a++) {
          taken -= 2 * z[a] * Vectors.dot(form[a], z, 0, a);
        }
        assertThat(taken).isGreaterThan(-1e-12);
      }
    }
  }

  @Test
  void thePartsOfABoxCoverIt() {
    forCases(
        Reference.SEEDS,
        c -> {
          double[] x = c.anyPoint();
          CubeProblem cube = cube(c, x);
          double[][] vectors = {c.random.doubles(cube.size(), -1, 1).toArray()};
          List<WeightBox> parts =
              new Branching(
                      c.polytope,
                      new Curvature(c.polytope, c.matrix),
                      cube,
                      cube.box(),
                      new Moments(vectors, cube.first()))
                  .halves();
          for (int i = 0; i < x.length && !parts.isEmpty(); i++) {
            assertThat(parts.get(0).lower()[i]).isEqualTo(cube.box().lower()[i]);
            assertThat(parts.get(1).upper()[i]).isEqualTo(cube.box().upper()[i]);
            assertThat(parts.get(1).lower()[i]).isLessThanOrEqualTo(parts.get(0).upper()[i]);
          }
        });
  }

  @Test
  void aMinimiserPassesTheCurvatureTestAndLiesInOneOfTheFaces() {
    AtomicInteger splits = new AtomicInteger();
    forCases(
        3 * Reference.SEEDS,
        c -> {
          double[] x = c.points.get(0);
          if (c.points.stream().anyMatch(y -> ties(c, x, y))) {
            return;
          }
          Curvature curvature = new Curvature(c.polytope, c.matrix);
          CubeProblem cube = cube(c, x);
          assertThat(curvature.excludes(cube.box())).isFalse();
          double[][] vectors = {c.random.doubles(cube.size(), -1, 1).toArray()};
          List<WeightBox> faces =
              new Branching(
                      c.polytope, curvature, cube, cube.box(), new Moments(vectors, cube.first()))
                  .faces();
          if (!faces.isEmpty()) {
            splits.incrementAndGet();
            assertThat(faces).anyMatch(face -> holds(c, face, x) && !curvature.excludes(face));
          }
        });
    assertThat(splits).hasValueGreaterThan(20);
  }

  @Test
  void theMinimiserOfAConvexBoxGivesAnExactBound() {
    forCases(
        2 * Reference.SEEDS,
        c -> {
          double[] x = c.anyPoint();
          CubeProblem cube = cube(c, x);
          DualBound dual = new DualBound(cube, () -> false);
          ActiveSet least =
              new LimitedDescent(c.problem.constraints(), c.matrix)
                  .within(cube.box(), x, () -> false);
          double bound = dual.atMinimiser(least.multipliers());
          assertThat(bound).isLessThan(c.above(x));
          if (dual.isConvex() && cube.variation() < 100) {
            assertThat(bound).isGreaterThan(least.value() - 1e-6 * (1 + Math.abs(least.value())));
          }
        });
  }

  @Test
  void fromTheWorstPointTheTreeProvesWhatIsTrueAndNothingElse() {
    forCases(
        Reference.SEEDS,
        c -> {
          double[] best = c.points.get(0);
          double[] worst = c.points.get(c.points.size() - 1);
          double minimum = c.matrix.value(best);
          double margin = 1e-7 * (1 + Math.abs(minimum));
          assertThat(search(c, worst, minimum - margin, 5000)).isEqualTo(minimum - margin);
          for (double threshold : new double[] {minimum + margin, c.above(worst)}) {
            assertThat(search(c, worst, threshold, 6)).isLessThanOrEqualTo(c.above(best));
          }
        });
  }

  @Test
  void aBoxThatOnlyTwoRowsTogetherShowEmptyIsFoundSo() {
    Constraints limits =
        Constraints.builder(4).maxWeight(1, 0.375).group("g", List.of(0, 2), 0, 0.5625).build();
    Polytope polytope = new Polytope(limits);
    NormalMatrix matrix = NormalMatrix.of(Problem.of(Family.GAUSSIAN.matrix(4, new Random(1))), 1);
    for (double cap : new double[] {0.06, 0.0625}) {
      CubeProblem cube = new CubeProblem(polytope, matrix, polytope.box().with(3, 0, cap), 1);
      assertThat(cube.flat().missesCube()).isEqualTo(cap < 0.0625);
    }
  }

  @Test
  void nodesBeyondTheMemoryAreNeitherLostNorLeftOutOfTheBound() {
    OpenNodes open = new OpenNodes(40);
    WeightBox box = new WeightBox(new double[1], new double[1]);
    for (double bound : new double[] {5, 9, 4, 6, 1, 8, 2}) {
      open.add(new BoxNode(box, bound, 1, null));
    }
    assertThat(open.leastBound()).isEqualTo(1);
    List<BoxNode> taken = new ArrayList<>(open.take(2, 7));
    assertThat(open.leastBound()).isEqualTo(4);
    taken.addAll(open.take(9, 7));
    assertThat(taken).map(BoxNode::bound).containsExactly(2.0, 1.0, 6.0, 4.0, 5.0);
    assertThat(open.isEmpty()).isTrue();
  }

  /** Tells whether another point is as good as x, as far as the enumeration can see. */
  private static boolean ties(Case c, double[] x, double[] other) {
    return c.matrix.value(other) < c.above(x) + 1e-9
        && IntStream.range(0, x.length).anyMatch(i -> Math.abs(x[i] - other[i]) > 1e-13);
  }

  private static boolean holds(Case c, WeightBox box, double[] x) {
    for (int v = 0; v < c.polytope.variables(); v++) {
      double value =
          v < x.length ? x[v] : Vectors.dot(c.polytope.row(v - x.length), x, 0, x.length);
      boolean atLimit =
          Arrays.stream(c.polytope.limitsIn(new WeightBox(box.lower(), box.upper()), v))
              .anyMatch(limit -> Math.abs(limit - value) < 1e-13);
      if (value < box.lower()[v] - 1e-13
          || value > box.upper()[v] + 1e-13
          || (atLimit && box.inside().get(v))) {
        return false;
      }
    }
    return true;
  }

  private static double search(Case c, double[] known, double threshold, int nodes) {
    FixedGoal goal = new FixedGoal(known, threshold);
    Watch watch = new Watch(SolveOptions.defaults());
    new BranchAndBound(c.problem.constraints(), c.matrix, goal, watch).run(nodes);
    return goal.bound;
  }

  private static CubeProblem cube(Case c, double[] x) {
    WeightBox box = c.boxAround(x);
    assertThat(new RangeReduction(c.polytope, c.matrix).narrow(box, 2 * Math.abs(c.above(x)) + 1))
        .isTrue();
    return new CubeProblem(c.polytope, c.matrix, box, c.above(x));
  }

  /** Every other matrix keeps its negative entries, as in the stage for mixed scales. */
  private static void forCases(int count, Consumer<Case> check) {
    for (int seed = 0; seed < count; seed++) {
      Family family = Family.values()[seed % Family.values().length];
      Random random = LinearProblems.random(family, seed);
      Problem problem = LinearProblems.draw(family, 3 + seed % 4, random);
      List<double[]> points =
          POINTS.computeIfAbsent(seed, key -> ActiveLimitEnumeration.points(problem));
      double height = problem.value(points.get(0)) - problem.leastEntry();
      double unit = Math.max(problem.spread(), height > 0 ? height : 1);
      NormalMatrix matrix = NormalMatrix.of(problem, problem.leastEntry() + seed % 2 * unit, unit);
      try {
        check.accept(
            new Case(problem, matrix, new Polytope(problem.constraints()), points, random));
      } catch (AssertionError failure) {
        throw new AssertionError(family + ", seed " + seed + ": " + failure.getMessage(), failure);
      }
    }
  }
}

package io.stqp.solvers.internal.polytope;

import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.convex.ActiveSet;
import io.stqp.solvers.internal.convex.Convexity;
import io.stqp.solvers.internal.convex.Limits;
import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Watch;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One solve under floors, caps and group limits. It is exact if the problem is convex on the
 * simplex. Otherwise it gives the best of many local minimisers, with the better of two bounds.
 */
public final class PolytopeSolve {
  private static final int STARTS = 32;

  /** The start sets the scale of the arithmetic, so a descent to this share of it begins anew. */
  private static final double RESCALE = 1e-4;

  private final Problem problem;
  private final Constraints constraints;
  private final Solver unconstrained;
  private final Watch watch;
  private final Limits limits;
  private final NormalMatrix matrix;
  private final Incumbent incumbent;
  private final int size;

  /**
   * Solves a part of a larger search: a problem whose limits are {@link Constraints#continuous}. It
   * may end as soon as its bound reaches the cutoff, which is in the user's units. The outer watch
   * can stop it, but does not hear of its values, and any thread may call.
   *
   * @param unconstrained the exact solver for problems without limits
   */
  public static Solution below(Problem problem, double cutoff, Solver unconstrained, Watch outer) {
    Watch watch = new Watch(outer.nestedOptions(outer.options().gap()));
    return new PolytopeSolve(problem, unconstrained, watch).run();
  }

  /** Prepares the solve of a whole problem. */
  public PolytopeSolve(Problem problem, Solver unconstrained, Watch watch) {
    this(problem, unconstrained, watch, start(problem.constraints(), watch.options()));
  }

  private PolytopeSolve(Problem problem, Solver unconstrained, Watch watch, double[] start) {
    this.problem = problem;
    this.unconstrained = unconstrained;
    this.watch = watch;
    size = problem.dimension();
    constraints = problem.constraints();
    limits = new Limits(constraints);
    double unit = Math.max(problem.spread(), problem.value(start) - problem.leastEntry());
    matrix = NormalMatrix.of(problem, unit > 0 ? unit : 1);
    incumbent = new Incumbent(problem, matrix, watch, start);
  }

  /** A start that is a hair off the simplex could undercut every point on it. */
  private static double[] start(Constraints constraints, SolveOptions options) {
    double[] start = options.start().orElse(null);
    return start != null && Vectors.normalise(start) && constraints.admit(start)
        ? start
        : constraints.admissiblePoint();
  }

  /** Solves. */
  public Solution run() {
    double startValue = incumbent.value();
    ActiveSet first = descend(matrix, incumbent.x());
    offer(first.x());
    if (!incumbent.isProved() && incumbent.value() < RESCALE * startValue) {
      return new PolytopeSolve(problem, unconstrained, watch, incumbent.x()).run();
    }
    if (!incumbent.isProved() && !Convexity.proves(incumbent, first.tangentBound(), watch)) {
      underestimate();
      SplittableRandom random = new SplittableRandom(0);
      for (int k = 0; k < STARTS && !incumbent.isProved() && !watch.stopped(); k++) {
        double[] target = new double[size];
        Arrays.setAll(target, i -> Math.pow(random.nextDouble(), 4));
        descendFrom(nearest(target));
      }
      if (!incumbent.isProved() && !watch.stopped()) {
        relax();
      }
    }
    return incumbent.solution();
  }

  /** Returns the proved bound in the user's units, which a solution cuts down to its value. */
  public double bound() {
    return matrix.toUser(incumbent.bound());
  }

  /**
   * Bounds by a convex function below the objective: between the floors l and the caps u, the term
   * μ·Σ (x_i − l_i)(x_i − u_i) is never positive.
   */
  private void underestimate() {
    double mu = Convexity.deficit(matrix, watch);
    if (!Double.isFinite(mu)) {
      return;
    }
    double[] middles = new double[size];
    double products = 0;
    for (int i = 0; i < size; i++) {
      middles[i] = (constraints.minWeight(i) + constraints.maxWeight(i)) / 2;
      products += constraints.minWeight(i) * constraints.maxWeight(i);
    }
    NormalMatrix convex =
        normalised((i, j) -> matrix.get(i, j) + mu * ((i == j ? 1 : 0) - middles[i] - middles[j]));
    ActiveSet lowest = descend(convex, incumbent.x());
    incumbent.raiseBound(convex.toUser(lowest.tangentBound()) + mu * products - 1e-13 * size * mu);
    descendFrom(lowest.x());
  }

  /**
   * Bounds by the exact minimum under the floors alone, where x = l + (1 − e'l)·y is an StQP in y.
   */
  private void relax() {
    double[] floors = new double[size];
    Arrays.setAll(floors, constraints::minWeight);
    double free = Math.max(0, 1 - Arrays.stream(floors).sum());
    double[] pulls = new double[size];
    double fixed = matrix.multiply(floors, pulls, matrix.scratch());
    SymmetricMatrix shifted =
        SymmetricMatrix.generate(
            size, (i, j) -> fixed + free * (pulls[i] + pulls[j] + free * matrix.get(i, j)));
    // If some point of the relaxation lies far below the incumbent, so will the bound, and an
    // exact one would not repay its cost.
    double shortfall = incumbent.value() - solve(shifted, 0.99).value();
    double slack = Math.max(incumbent.tolerance() / 2, shortfall / 20);
    Solution relaxed = solve(shifted, Math.min(0.5, slack / incumbent.value()));
    incumbent.raiseBound(relaxed.lowerBound());
    Vectors.add(floors, free, relaxed.x(), 0, size);
    descendFrom(constraints.admit(floors) ? floors : nearest(floors));
    watch.poll();
  }

  private Solution solve(SymmetricMatrix relaxation, double gap) {
    return unconstrained.solve(Problem.of(relaxation), watch.nestedOptions(gap));
  }

  /** Returns the admissible point nearest to a target. */
  private double[] nearest(double[] target) {
    return descend(normalised((i, j) -> (i == j ? 1 : 0) - target[i] - target[j]), incumbent.x())
        .x();
  }

  private NormalMatrix normalised(SymmetricMatrix.Entries entries) {
    return NormalMatrix.of(Problem.of(SymmetricMatrix.generate(size, entries)), 1);
  }

  private ActiveSet descend(NormalMatrix objective, double[] start) {
    return ActiveSet.descend(objective, limits, start, watch::stopped);
  }

  private void descendFrom(double[] start) {
    offer(descend(matrix, start).x());
  }

  private void offer(double[] x) {
    if (problem.constraints().admit(x)) {
      incumbent.offer(x);
    }
  }
}

package io.stqp.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stqp.model.RandomStreams;
import io.stqp.problem.Constraints;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.Status;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;

/** A problem whose minimum is known without any solver plugin. */
record KnownProblem(String name, Problem problem, double minimum) {
  static final SymmetricMatrix DIAGONAL =
      SymmetricMatrix.of(new double[][] {{1, 0, 0}, {0, 2, 0}, {0, 0, 4}});

  static List<KnownProblem> awkward() {
    SymmetricMatrix ones = SymmetricMatrix.generate(3, (i, j) -> 1);
    return List.of(
        of("a local minimum at a vertex", new double[][] {{1, 0, 3}, {0, 1, 3}, {3, 3, 0.6}}, 0.5),
        of("a stationary centre", new double[][] {{1, 2}, {2, 1}}, 1),
        of("convex on the simplex alone", new double[][] {{-1, -3}, {-3, -2}}, -7.0 / 3),
        of("a repeated asset", new double[][] {{1, 1, 0}, {1, 1, 0}, {0, 0, 2}}, 2.0 / 3),
        of("a zero row", new double[][] {{2, 0, 1}, {0, 0, 0}, {1, 0, 3}}, 0),
        of("the zero matrix", new double[3][3], 0),
        of("one weight", new double[][] {{-7}}, -7),
        new KnownProblem("tiny entries", Problem.of(DIAGONAL.times(1e-12)), 4e-12 / 7),
        new KnownProblem("huge entries", Problem.of(DIAGONAL.times(1e12)), 4e12 / 7),
        new KnownProblem("a huge offset", Problem.of(DIAGONAL.plus(1e9, ones)), 1e9 + 4.0 / 7));
  }

  /** Returns indefinite problems with 2 to 8 weights. Small whole entries bring ties. */
  static List<KnownProblem> random(int count) {
    return IntStream.range(0, count).mapToObj(k -> drawn(k, Integer.MAX_VALUE)).toList();
  }

  /** Returns those of the random problems that a limit of 1 to 3 holdings narrows. */
  static List<KnownProblem> sparse(int count) {
    return IntStream.range(0, count)
        .mapToObj(k -> drawn(k, 1 + k / 2 % 3))
        .filter(known -> !known.problem.constraints().isEmpty())
        .toList();
  }

  /** Fails unless the solution belongs to this problem, and all that it claims is true. */
  void verify(Solution solution, double gap) {
    double rounding = 10 * problem.tolerance(minimum, 0) + 8 * Math.ulp(minimum);
    assertThat(problem.constraints().admit(solution.x())).as("admissible: %s", this).isTrue();
    assertThat(solution.value())
        .as("value: %s", this)
        .isCloseTo(problem.value(solution.x()), within(rounding));
    assertThat(solution.lowerBound())
        .as("lower bound: %s", this)
        .isLessThanOrEqualTo(minimum + rounding);
    if (solution.status() == Status.OPTIMAL) {
      assertThat(solution.value())
          .as("optimal value: %s", this)
          .isCloseTo(minimum, within(problem.tolerance(solution.value(), gap) + rounding));
    }
  }

  @Override
  public String toString() {
    return name + " " + problem.matrix();
  }

  private static KnownProblem of(String name, double[][] rows, double minimum) {
    return new KnownProblem(name, Problem.of(SymmetricMatrix.of(rows)), minimum);
  }

  private static KnownProblem drawn(int index, int holdings) {
    RandomGenerator random = RandomStreams.open(1, index);
    boolean whole = index % 3 == 0;
    SymmetricMatrix matrix =
        SymmetricMatrix.generate(
                2 + index % 7,
                (i, j) -> whole ? Math.floor(4 * random.nextDouble()) : random.nextGaussian())
            .plusIdentity(index % 4);
    double minimum =
        IntStream.range(1, 1 << matrix.dimension())
            .filter(face -> Integer.bitCount(face) <= holdings)
            .mapToDouble(face -> stationaryValue(matrix, face))
            .min()
            .orElseThrow();
    Constraints limits = Constraints.builder(matrix.dimension()).maxHoldings(holdings).build();
    return new KnownProblem("random problem " + index, Problem.of(matrix, limits), minimum);
  }

  /**
   * Returns the value at the only stationary point within a face, or infinity if there is no such
   * point. A minimiser with the least support is one of these.
   */
  private static double stationaryValue(SymmetricMatrix matrix, int face) {
    int[] support =
        IntStream.range(0, matrix.dimension()).filter(i -> ((face >> i) & 1) == 1).toArray();
    int size = support.length;
    double[][] system = new double[size + 1][size + 1];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        system[i][j] = matrix.get(support[i], support[j]);
      }
      system[i][size] = -1;
      system[size][i] = 1;
    }
    DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(system)).getSolver();
    if (!solver.isNonSingular()) {
      return Double.POSITIVE_INFINITY;
    }
    RealVector point = solver.solve(new ArrayRealVector(size).append(1));
    boolean inside = point.getSubVector(0, size).getMinValue() >= 0;
    return inside ? point.getEntry(size) : Double.POSITIVE_INFINITY;
  }
}

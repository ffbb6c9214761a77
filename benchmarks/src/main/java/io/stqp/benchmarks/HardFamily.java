package io.stqp.benchmarks;

import io.stqp.generator.Generators;
import io.stqp.model.MatrixAlgebra;
import io.stqp.model.RandomStreams;
import io.stqp.problem.SymmetricMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.MathArrays;

/** Kinds of matrix that are hard to prove, each at a size near the solver's frontier. */
record HardFamily(
    String name, int dimension, BiFunction<Integer, RandomGenerator, SymmetricMatrix> generator) {
  static final List<HardFamily> ALL =
      List.of(
          new HardFamily("blocks of 10", 500, HardFamily::blocks),
          new HardFamily("blocks of 10", 2000, HardFamily::blocks),
          new HardFamily(
              "kernel of 5 clusters in the plane", 2000, (n, r) -> kernel(clusters(n, 2, r))),
          new HardFamily(
              "kernel of 5 clusters in 10 dimensions", 2000, (n, r) -> kernel(clusters(n, 10, r))),
          new HardFamily("kernel of uniform points", 1000, (n, r) -> kernel(box(n, 2, 10, r))),
          new HardFamily(
              "clique matrix of density 0.9, with noise", 150, (n, r) -> noisyClique(n, 0.9, r)),
          new HardFamily(
              "clique matrix of density 0.5, with noise", 200, (n, r) -> noisyClique(n, 0.5, r)),
          new HardFamily("weighted clique matrix, to six digits", 200, HardFamily::roundedClique),
          new HardFamily(
              "uniform + 3.3·I", 200, (n, r) -> Generators.uniform(n, r).plusIdentity(3.3)),
          new HardFamily(
              "uniform + 1.1·I", 300, (n, r) -> Generators.uniform(n, r).plusIdentity(1.1)),
          new HardFamily("shifted Wishart", 70, HardFamily::shiftedWishart),
          new HardFamily("shifted Wishart", 80, HardFamily::shiftedWishart),
          new HardFamily(
              "shifted Wishart with a market factor",
              2000,
              (n, r) -> shiftedCovariance(returns(n / 2, n, 0.7, r))),
          new HardFamily(
              "rank 10 − 0.05·I", 300, (n, r) -> products(10, n, 0.1, r).plusIdentity(-0.05)),
          new HardFamily(
              "rank 10 − rank 3",
              2000,
              (n, r) -> products(10, n, 1, r).plus(1, products(3, n, -0.3, r))),
          new HardFamily(
              "correlations by pairwise deletion", 200, HardFamily::pairwiseCorrelations),
          new HardFamily("GOE + √n·I", 300, HardFamily::shiftedGoe),
          new HardFamily("rounded distances in the plane", 1000, HardFamily::roundedDistances),
          new HardFamily("Chebyshev distances", 1000, HardFamily::chebyshevDistances),
          new HardFamily("adjacency + 2·I", 100, (n, r) -> graph(n, 0.1, r).plusIdentity(2)),
          new HardFamily("sparse", 200, HardFamily::sparse),
          new HardFamily("Toeplitz + 3·I", 150, (n, r) -> banded(n, false, r).plusIdentity(3)),
          new HardFamily("circulant + 1.5·I", 80, (n, r) -> banded(n, true, r).plusIdentity(1.5)),
          new HardFamily(
              "pairs that meet + 1.5·I", 91, (n, r) -> meetingPairs(14).plusIdentity(1.5)));

  SymmetricMatrix draw(long seed) {
    return generator.apply(dimension, RandomStreams.open(seed, dimension));
  }

  /** The covariance of n/2 rows of independent assets, less a twentieth of the mean variance. */
  static SymmetricMatrix shiftedWishart(int n, RandomGenerator random) {
    return shiftedCovariance(table(n / 2, n, random::nextGaussian));
  }

  private static SymmetricMatrix shiftedCovariance(double[][] rows) {
    SymmetricMatrix covariance =
        SymmetricMatrix.adopt(new Covariance(rows).getCovarianceMatrix().getData());
    return covariance.plusIdentity(
        -0.05 * MatrixAlgebra.trace(covariance) / covariance.dimension());
  }

  private static SymmetricMatrix blocks(int n, RandomGenerator random) {
    return SymmetricMatrix.generate(n, (i, j) -> i / 10 == j / 10 ? random.nextDouble() : 0)
        .plusIdentity(0.5);
  }

  private static SymmetricMatrix kernel(double[][] points) {
    return SymmetricMatrix.generate(
        points.length,
        (i, j) ->
            i == j
                ? 0
                : -Math.exp(
                    -Math.pow(MathArrays.distance(points[i], points[j]), 2)
                        / (2 * points[i].length)));
  }

  private static SymmetricMatrix graph(int n, double density, RandomGenerator random) {
    return SymmetricMatrix.generate(n, (i, j) -> i != j && random.nextDouble() < density ? 1 : 0);
  }

  private static SymmetricMatrix noisyClique(int n, double density, RandomGenerator random) {
    SymmetricMatrix edges = graph(n, density, random);
    return SymmetricMatrix.generate(
        n, (i, j) -> 1 - edges.get(i, j) + random.nextDouble(-1e-3, 1e-3));
  }

  private static SymmetricMatrix roundedClique(int n, RandomGenerator random) {
    SymmetricMatrix edges = graph(n, 0.9, random);
    double[] inverse = table(1, n, () -> 1 / Math.floor(random.nextDouble(1, 11)))[0];
    return SymmetricMatrix.generate(
        n, (i, j) -> Math.rint(1e6 * (1 - edges.get(i, j)) * (inverse[i] + inverse[j]) / 2) / 1e6);
  }

  private static SymmetricMatrix products(int rank, int n, double factor, RandomGenerator random) {
    return MatrixAlgebra.outerProducts(table(rank, n, random::nextGaussian), factor, 0);
  }

  /** A fifth of the returns is missing, and each pair uses the rows that both have. */
  private static SymmetricMatrix pairwiseCorrelations(int n, RandomGenerator random) {
    double[][] rows = returns(3 * n / 2, n, 0, random);
    double[][] chances = table(rows.length, n, random::nextDouble);
    return SymmetricMatrix.generate(
        n,
        (i, j) -> {
          SimpleRegression pair = new SimpleRegression();
          for (int row = 0; row < rows.length; row++) {
            if (Math.min(chances[row][i], chances[row][j]) > 0.2) {
              pair.addData(rows[row][i], rows[row][j]);
            }
          }
          return pair.getR();
        });
  }

  private static SymmetricMatrix shiftedGoe(int n, RandomGenerator random) {
    return SymmetricMatrix.generate(
            n, (i, j) -> (i == j ? Math.sqrt(2) : 1) * random.nextGaussian())
        .plusIdentity(Math.sqrt(n));
  }

  private static SymmetricMatrix roundedDistances(int n, RandomGenerator random) {
    double[][] points = box(n, 2, 100, random);
    return SymmetricMatrix.generate(
        n, (i, j) -> -Math.rint(MathArrays.distance(points[i], points[j])));
  }

  private static SymmetricMatrix chebyshevDistances(int n, RandomGenerator random) {
    double[][] points = box(n, 10, 100, random);
    return SymmetricMatrix.generate(n, (i, j) -> -MathArrays.distanceInf(points[i], points[j]));
  }

  private static SymmetricMatrix sparse(int n, RandomGenerator random) {
    SymmetricMatrix edges = graph(n, 5.0 / n, random);
    return SymmetricMatrix.generate(n, (i, j) -> 2 * edges.get(i, j) * random.nextDouble())
        .plusIdentity(1);
  }

  private static SymmetricMatrix banded(int n, boolean cyclic, RandomGenerator random) {
    double[] bands = table(1, n, random::nextDouble)[0];
    return SymmetricMatrix.generate(
        n, (i, j) -> bands[cyclic ? Math.min(j - i, n - j + i) : j - i]);
  }

  private static SymmetricMatrix meetingPairs(int elements) {
    int[] pairs =
        IntStream.range(0, 1 << elements).filter(set -> Integer.bitCount(set) == 2).toArray();
    return SymmetricMatrix.generate(
        pairs.length, (i, j) -> Integer.bitCount(pairs[i] & pairs[j]) == 1 ? 1 : 0);
  }

  /** Five factors, of which the first has this mean loading, and each asset's own noise. */
  private static double[][] returns(int rows, int n, double market, RandomGenerator random) {
    double[][] factors = table(rows, 5, random::nextGaussian);
    double[][] returns = new double[rows][n];
    for (int i = 0; i < n; i++) {
      double[] loadings = table(1, 5, () -> 0.3 * random.nextGaussian())[0];
      loadings[0] += market;
      double own = random.nextDouble(0.7, 1.5);
      for (int row = 0; row < rows; row++) {
        returns[row][i] =
            MathArrays.linearCombination(factors[row], loadings) + own * random.nextGaussian();
      }
    }
    return returns;
  }

  private static double[][] clusters(int n, int dimensions, RandomGenerator random) {
    double[][] centres = table(5, dimensions, () -> 4 * random.nextGaussian());
    double[][] points = table(n, dimensions, random::nextGaussian);
    Arrays.setAll(points, i -> MathArrays.ebeAdd(points[i], centres[i % centres.length]));
    return points;
  }

  private static double[][] box(int n, int dimensions, double side, RandomGenerator random) {
    return table(n, dimensions, () -> side * random.nextDouble());
  }

  private static double[][] table(int rows, int columns, DoubleSupplier entry) {
    return Stream.generate(() -> DoubleStream.generate(entry).limit(columns).toArray())
        .limit(rows)
        .toArray(double[][]::new);
  }
}

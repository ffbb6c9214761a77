package io.stqp.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.stqp.engine.Engine;
import io.stqp.format.TableSelection;
import io.stqp.model.RandomStreams;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.PortfolioSpec;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.VectorSource;
import io.stqp.scenario.WeightLimit;
import io.stqp.solver.Status;
import io.stqp.study.Decision;
import io.stqp.study.Score;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.junit.jupiter.api.Test;

/**
 * Optima under {@code min-return}, {@code benchmark} and {@code max-turnover}, against an
 * enumeration that shares no code with the solver or the estimates: each weight is 0, kept, bought
 * or sold, each limit binds or not, and every such case is one linear system.
 */
class MandateOptimaTest {
  private static final int ASSETS = 5;
  private static final int ROWS = 30;
  private static final int CASES = Integer.getInteger("stqp.cases", 24);

  private final double[][] table = new double[ROWS][ASSETS + 1];
  private final double[] current = new double[ASSETS];
  private double[] mean = {};
  private double[][] covariance = {};
  private double minReturn;
  private double maxTurnover;
  private int maxHoldings;

  @Test
  void seededCasesAgreeWithAnEnumeration() {
    int solved = 0;
    try (Engine engine = Engine.builder().threads(1).build()) {
      for (int seed = 0; seed < CASES; seed++) {
        Scenario scenario = draw(seed);
        double least = enumerate();
        if (least == Double.POSITIVE_INFINITY) {
          assertThatThrownBy(() -> engine.run(scenario))
              .as("seed %d", seed)
              .isInstanceOf(InvalidInputException.class);
          continue;
        }
        Decision decision = engine.run(scenario).decisions().get(0);
        assertThat(decision.solution().status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
        assertThat(decision.solution().value())
            .as("seed %d", seed)
            .isCloseTo(least, within(2e-6 * least));
        assertThat(admits(decision.solution().x())).as("seed %d", seed).isTrue();
        assertThat(decision.score(Score.TURNOVER).orElseThrow())
            .isCloseTo(turnover(decision.solution().x()), within(1e-12));
        solved++;
      }
    }
    assertThat(solved).isGreaterThan(CASES / 2);
  }

  /** The bits of the seed choose which limits are set. */
  private Scenario draw(int seed) {
    RandomGenerator random = RandomStreams.open(seed);
    boolean tracks = seed % 3 > 0;
    for (double[] row : table) {
      double market = random.nextGaussian(0, 0.01);
      Arrays.setAll(row, i -> random.nextGaussian(market, i < ASSETS ? 0.005 * (1 + i) : 0.002));
    }
    double[][] relative = new double[ROWS][ASSETS];
    for (int row = 0; row < ROWS; row++) {
      for (int i = 0; i < ASSETS; i++) {
        relative[row][i] = table[row][i] - (tracks ? table[row][ASSETS] : 0);
      }
    }
    covariance = new Covariance(relative).getCovarianceMatrix().getData();
    mean =
        IntStream.range(0, ASSETS)
            .mapToDouble(i -> Arrays.stream(relative).mapToDouble(row -> row[i]).sum() / ROWS)
            .toArray();
    Arrays.setAll(current, i -> i == seed % ASSETS ? 0 : random.nextExponential());
    double sum = Arrays.stream(current).sum();
    Arrays.setAll(current, i -> current[i] / sum);
    minReturn = (seed & 1) == 0 ? Arrays.stream(mean).sorted().toArray()[2] : -1;
    maxTurnover = (seed & 2) == 0 ? random.nextDouble(0.2, 0.6) : 1;
    maxHoldings = (seed & 4) == 0 ? random.nextInt(2, 4) : ASSETS;
    PortfolioSpec spec =
        PortfolioSpec.returns(List.of("A", "B", "C", "D", "E", "I"), List.of(), table)
            .withSelection(
                tracks
                    ? TableSelection.ALL.withBenchmark("I")
                    : TableSelection.ALL.withExclude(List.of("I")))
            .withMinimumVariance();
    return Scenario.builder()
        .portfolio(spec)
        .model(PluginSpec.of("wishart"))
        .counterpart(PluginSpec.of("here-and-now"))
        .current(VectorSource.of(current))
        .constraint(WeightLimit.minReturn(minReturn))
        .constraint(WeightLimit.maxTurnover(maxTurnover))
        .constraint(WeightLimit.maxHoldings(maxHoldings))
        .build();
  }

  private double enumerate() {
    double least = Double.POSITIVE_INFINITY;
    for (int code = 0; code < 1 << (2 * ASSETS + 2); code++) {
      double[] x = stationaryPoint(equations(code));
      if (x.length > 0 && admits(x)) {
        least = Math.min(least, dot(x, MatrixUtils.createRealMatrix(covariance).operate(x)));
      }
    }
    return least;
  }

  /** Returns rows of coefficients, each followed by its right-hand side. */
  private List<double[]> equations(int code) {
    List<double[]> equations = new ArrayList<>();
    double[] budget = new double[ASSETS + 1];
    Arrays.fill(budget, 1);
    equations.add(budget);
    double[] bought = new double[ASSETS + 1];
    bought[ASSETS] = maxTurnover;
    for (int i = 0; i < ASSETS; i++) {
      int state = (code >> (2 * i)) & 3;
      if (state < 2) {
        double[] fixed = new double[ASSETS + 1];
        fixed[i] = 1;
        fixed[ASSETS] = state * current[i];
        equations.add(fixed);
      } else if (state == 2) {
        bought[i] = 1;
        bought[ASSETS] += current[i];
      }
    }
    if ((code >> (2 * ASSETS)) % 2 == 1) {
      equations.add(bought);
    }
    if (code >> (2 * ASSETS + 1) == 1) {
      equations.add(
          DoubleStream.concat(Arrays.stream(mean), DoubleStream.of(minReturn))
              .map(value -> 1e3 * value)
              .toArray());
    }
    return equations;
  }

  private double[] stationaryPoint(List<double[]> equations) {
    if (equations.size() > ASSETS) {
      return new double[0];
    }
    int size = ASSETS + equations.size();
    RealMatrix system = MatrixUtils.createRealMatrix(size, size);
    system.setSubMatrix(
        MatrixUtils.createRealMatrix(covariance).scalarMultiply(1e4).getData(), 0, 0);
    double[] right = new double[size];
    for (int k = ASSETS; k < size; k++) {
      double[] equation = equations.get(k - ASSETS);
      for (int i = 0; i < ASSETS; i++) {
        system.setEntry(k, i, equation[i]);
        system.setEntry(i, k, equation[i]);
      }
      right[k] = equation[ASSETS];
    }
    DecompositionSolver solver = new LUDecomposition(system).getSolver();
    return solver.isNonSingular()
        ? Arrays.copyOf(solver.solve(MatrixUtils.createRealVector(right)).toArray(), ASSETS)
        : new double[0];
  }

  private boolean admits(double[] x) {
    return Arrays.stream(x).allMatch(weight -> weight > -1e-10)
        && Arrays.stream(x).filter(weight -> weight > 1e-10).count() <= maxHoldings
        && dot(mean, x) > minReturn - 1e-10
        && turnover(x) < maxTurnover + 1e-8;
  }

  private double turnover(double[] x) {
    return IntStream.range(0, ASSETS).mapToDouble(i -> Math.abs(x[i] - current[i])).sum() / 2;
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, ASSETS).mapToDouble(i -> a[i] * b[i]).sum();
  }
}

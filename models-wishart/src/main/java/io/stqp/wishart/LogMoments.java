package io.stqp.wishart;

import io.stqp.model.Samples;
import io.stqp.model.Scatter;
import io.stqp.plugin.Parameter;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the parameters of {@link MixedWishart} from logarithms, whose moments exist however
 * heavy the tails are. The logarithm of χ²_k has the variance ψ′(k/2).
 */
final class LogMoments {
  /** Above 4, so that a fitted model has a variance. */
  private static final double FEWEST_TAIL_DEGREES = 4.5;

  /** The least variance that is put down to the level of volatility. It gives ν about 2,000. */
  private static final double LEAST_EXCESS = 0.001;

  /** A variance below this share of another is rounding. */
  private static final double ROUNDING = 1e-13;

  private final Samples samples;
  private final SymmetricMatrix mean;
  private final double eta;
  private @Nullable List<SummaryStatistics> atPoints;

  /** Takes the samples C and the mean of C + ηI. */
  LogMoments(Samples samples, SymmetricMatrix mean, double eta) {
    this.samples = samples;
    this.mean = mean;
    this.eta = eta;
  }

  /**
   * Estimates p. A variance, and what it leaves unexplained of the next one, are multiples of
   * independent χ²_p and χ²_(p−1). The level of volatility cancels in their ratio.
   */
  int degrees() {
    Scatter.requireSamples(samples, Wishart.DEGREES);
    List<SummaryStatistics> ratios = new ArrayList<>();
    List<Integer> pairs =
        IntStream.range(1, mean.dimension())
            .filter(i -> unexplained(mean, 0, i) > 0)
            .boxed()
            .toList();
    if (pairs.isEmpty()) {
      throw cannotFit(Wishart.DEGREES, "the samples vary in one direction only");
    }
    pairs.forEach(pair -> ratios.add(new SummaryStatistics()));
    for (int k = 0; k < samples.count(); k++) {
      SymmetricMatrix sample = samples.get(k);
      for (int pair = 0; pair < pairs.size(); pair++) {
        addLog(unexplained(sample, eta, pairs.get(pair)), ratios.get(pair));
      }
    }
    ratios.removeIf(ratio -> ratio.getN() < Math.max(2, samples.count() / 2));
    if (ratios.isEmpty()) {
      return 1;
    }
    double variance = average(ratios, SummaryStatistics::getVariance);
    DoubleUnaryOperator expected = p -> Gamma.trigamma(p / 2) + Gamma.trigamma((p - 1) / 2);
    double most = Wishart.DEGREES.range().max();
    if (variance <= expected.applyAsDouble(most)) {
      throw cannotFit(Wishart.DEGREES, "the samples hardly differ in shape");
    }
    return (int) Math.round(solve(expected, variance, 2, most));
  }

  /** Estimates ν from the variance of log x'Cx, which is ψ′(p/2) + ψ′(ν/2). */
  double tailDegrees(int degrees) {
    Scatter.requireSamples(samples, MixedWishart.TAIL_DEGREES);
    double variance = average(atPoints(), SummaryStatistics::getVariance);
    double excess = Math.max(variance - Gamma.trigamma(degrees / 2.0), LEAST_EXCESS);
    return solve(nu -> Gamma.trigamma(nu / 2), excess, FEWEST_TAIL_DEGREES, 4 / LEAST_EXCESS);
  }

  /** Returns the factor that takes the samples' mean to S. */
  double size(Fisher law) {
    return atPoints().isEmpty()
        ? 1
        : Math.exp(average(atPoints(), SummaryStatistics::getMean) - law.meanOfLog());
  }

  /** Gathers log(x'Cx / its mean) at each vertex and at the centre, where they carry risk. */
  private List<SummaryStatistics> atPoints() {
    if (atPoints == null) {
      double[] means = valuesAtPoints(mean, 0);
      double riskless = ROUNDING * Arrays.stream(means).max().orElseThrow();
      List<SummaryStatistics> logs =
          Stream.generate(SummaryStatistics::new).limit(means.length).toList();
      for (int k = 0; k < samples.count(); k++) {
        double[] values = valuesAtPoints(samples.get(k), eta);
        for (int point = 0; point < means.length; point++) {
          if (means[point] > riskless) {
            addLog(values[point] / means[point], logs.get(point));
          }
        }
      }
      atPoints = logs.stream().filter(point -> point.getN() > 1).toList();
    }
    return atPoints;
  }

  private static double[] valuesAtPoints(SymmetricMatrix matrix, double shift) {
    int n = matrix.dimension();
    double[] centre = new double[n];
    Arrays.fill(centre, 1.0 / n);
    double[] values = new double[n + 1];
    Arrays.setAll(
        values, i -> i < n ? matrix.get(i, i) + shift : matrix.quadraticForm(centre) + shift / n);
    return values;
  }

  /** Returns what entry i − 1 leaves of the variance at i, over its own; 0 if that is rounding. */
  private static double unexplained(SymmetricMatrix matrix, double shift, int i) {
    double first = matrix.get(i - 1, i - 1) + shift;
    double second = matrix.get(i, i) + shift;
    double left = second - matrix.get(i - 1, i) / first * matrix.get(i - 1, i);
    return first > 0 && left > 1e-9 * second ? left / first : 0;
  }

  private static void addLog(double value, SummaryStatistics logs) {
    if (value > 0) {
      logs.addValue(StrictMath.log(value));
    }
  }

  private static double average(
      List<SummaryStatistics> all, ToDoubleFunction<SummaryStatistics> figure) {
    return all.stream().mapToDouble(figure).average().orElse(0);
  }

  /** Finds where a falling function reaches a target, or returns the least argument. */
  private static double solve(
      DoubleUnaryOperator falling, double target, double least, double most) {
    return falling.applyAsDouble(least) <= target
        ? least
        : new BrentSolver(1e-9).solve(1000, at -> falling.applyAsDouble(at) - target, least, most);
  }

  private static InvalidInputException cannotFit(Parameter<?> estimated, String reason) {
    return new InvalidInputException(
        estimated.name() + " cannot be fitted, since " + reason + "; give it under model");
  }
}

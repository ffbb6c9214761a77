package io.stqp.study.internal.sampled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stqp.counterpart.TailRisk;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderStatisticsTest {
  @ParameterizedTest
  @CsvSource({"0.95, 0.95, 59", "0.99, 0.95, 299", "0.5, 0.75, 2", "0.1, 0.5, 1"})
  void knowsTheFewestDraws(double alpha, double confidence, int fewest) {
    assertThat(OrderStatistics.fewestForPromise(alpha, confidence)).isEqualTo(fewest);
  }

  /** The ranks are from SciPy's binomial law. */
  @ParameterizedTest
  @CsvSource({"59, 0.95, 0.95, 59", "100, 0.9, 0.95, 96", "10000, 0.95, 0.95, 9537"})
  void promisesTheLeastRankThatReachesTheConfidence(
      int draws, double alpha, double confidence, int rank) {
    double[] ranks = IntStream.rangeClosed(1, draws).asDoubleStream().toArray();
    assertThat(OrderStatistics.promise(ranks, alpha, confidence)).isEqualTo(rank);
  }

  @Test
  void aTailMeanTakesPartOfTheValueAtItsEdge() {
    TailRisk risk = new TailRisk(TailRisk.Measure.TAIL_MEAN, 0.625);
    assertThat(OrderStatistics.estimate(new double[] {1, 2, 4, 10}, risk))
        .isCloseTo(8, within(1e-14));
  }
}

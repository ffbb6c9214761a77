package io.stqp.study.internal.sampled;

import io.stqp.counterpart.TailRisk;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Ranks the vertices by their risk on the first draws. A jump can hit only one weight there. */
final class VertexRisks implements Noise.Observer {
  private static final int MOST_NUMBERS = 1 << 19;

  /** By vertex and draw. */
  private final double[][] values;

  VertexRisks(int dimension, int draws) {
    this.values = new double[dimension][Math.min(draws, Math.max(1, MOST_NUMBERS / dimension))];
  }

  @Override
  public void accept(int index, double[][] rows, double share) {
    for (int i = 0; i < rows.length && index < values[i].length; i++) {
      values[i][index] = rows[i][i];
    }
  }

  /**
   * Returns some vertices, the least risky first.
   *
   * @param certain gives the objective where the noise is 0
   */
  List<double[]> best(int count, TailRisk risk, ToDoubleFunction<double[]> certain) {
    double[] risks = new double[values.length];
    Arrays.setAll(
        risks,
        i ->
            certain.applyAsDouble(vertex(values.length, i))
                + OrderStatistics.estimateUnsorted(values[i], risk));
    return IntStream.range(0, risks.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> risks[i]))
        .limit(count)
        .map(i -> vertex(values.length, i))
        .toList();
  }

  static double[] vertex(int dimension, int index) {
    double[] x = new double[dimension];
    x[index] = 1;
    return x;
  }
}

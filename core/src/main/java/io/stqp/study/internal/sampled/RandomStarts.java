package io.stqp.study.internal.sampled;

import io.stqp.model.RandomStreams;
import io.stqp.problem.internal.Matrices;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Random points of the simplex, the same in every run, which favour the least risky vertices. */
final class RandomStarts {
  private final RandomGenerator random = RandomStreams.open(0);

  /** The vertices' indices, the least risky first. */
  private final int[] order;

  RandomStarts(int dimension, ToDoubleFunction<double[]> risk) {
    double[] risks = new double[dimension];
    Arrays.setAll(risks, i -> risk.applyAsDouble(VertexRisks.vertex(dimension, i)));
    this.order =
        IntStream.range(0, dimension)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> risks[i]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Returns a mixture of few or many vertices. */
  double[] mixture() {
    double[] x = new double[order.length];
    double reach = 1 / downTo(1.0 / x.length);
    for (int rank = 0; rank < x.length; rank++) {
      double chance = 0.7 / (1 + StrictMath.pow(rank / reach, 3));
      x[order[rank]] = random.nextDouble() < chance ? aboutOne() : 0;
    }
    x[vertex()] = 1;
    return MathArrays.normalizeArray(x, 1);
  }

  /** Raises one weight by about the size of a large one, or swaps the two. */
  double[] hop(double[] from) {
    int large = 0;
    double rest = random.nextDouble() * Matrices.dot(from, from);
    while (large < from.length - 1 && rest >= from[large] * from[large]) {
      rest -= from[large] * from[large];
      large++;
    }
    int other = vertex();
    for (int tries = 0; tries < 3 && from[other] > from[large] / 2; tries++) {
      other = vertex();
    }
    double[] x = from.clone();
    if (random.nextDouble() < 0.5 && other != large) {
      x[other] = from[large];
      x[large] = from[other];
    } else {
      x[other] += from[large] * aboutOne();
    }
    return MathArrays.normalizeArray(x, 1);
  }

  /** Returns a factor between the least one and 1, whose logarithm is uniform. */
  double downTo(double least) {
    return StrictMath.pow(least, random.nextDouble());
  }

  private int vertex() {
    double u = random.nextDouble();
    return order[(int) (u * u * order.length)];
  }

  private double aboutOne() {
    return 0.5 + random.nextDouble();
  }
}

package io.stqp.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Decimal rows through a known point, which differ from each other or from a constant by little.
 */
class NearlyParallelRowsTest {
  private static final int SEEDS = 20 * Integer.getInteger("stqp.seeds", 100);

  @Test
  void rowsThatAPointMeetsAreAccepted() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Constraints limits = draw(seed, 0).build();
      assertThat(limits.admit(limits.admissiblePoint())).as("seed %d", seed).isTrue();
    }
  }

  @Test
  void aRowThatContradictsOneOfThemIsRefused() {
    for (int seed = 0; seed < SEEDS / 10; seed++) {
      assertThatThrownBy(draw(seed, 1e-7)::build, "seed %d", seed)
          .isInstanceOf(InvalidInputException.class);
    }
  }

  @Test
  void aLongCheckCanBeStoppedAndIsNotTakenForARefusal() {
    int stopped = 0;
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      Constraints.Builder builder = draw(seed, 0);
      AtomicInteger polls = new AtomicInteger();
      assertThat(builder.tryBuild(() -> polls.incrementAndGet() < 0)).isPresent();
      if (polls.get() > 0) {
        stopped++;
        assertThatThrownBy(() -> builder.tryBuild(() -> polls.decrementAndGet() == 0))
            .isInstanceOf(CancellationException.class);
      }
      assertThat(draw(seed, 1e-7).tryBuild(() -> false)).isEmpty();
    }
    assertThat(stopped).isPositive();
  }

  /** With a positive miss, a copy of the last row asks for that share of its size too much. */
  private static Constraints.Builder draw(int seed, double miss) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int n = 2 + random.nextInt(seed % 8 == 0 ? 40 : 7);
    int[] percents = new int[n];
    random.ints(10, 0, n).forEach(i -> percents[i] += 10);
    Constraints.Builder builder = Constraints.builder(n);
    for (int i = 0; i < n; i++) {
      builder.maxWeight(i, random.nextBoolean() ? 1 : percents[i] / 100.0);
    }
    boolean constant = random.nextBoolean();
    BigDecimal[] row = new BigDecimal[n];
    Arrays.setAll(
        row,
        i -> constant ? BigDecimal.ONE : BigDecimal.valueOf(random.nextInt(9), -random.nextInt(7)));
    for (int r = random.nextInt(5); r >= 0; r--) {
      int places = random.nextInt(3, 9);
      Arrays.setAll(row, i -> row[i].add(BigDecimal.valueOf(random.nextInt(-1, 2), places)));
      double value =
          IntStream.range(0, n)
              .mapToObj(i -> row[i].multiply(BigDecimal.valueOf(percents[i], 2)))
              .reduce(BigDecimal.ZERO, BigDecimal::add)
              .doubleValue();
      double[] coefficients = Arrays.stream(row).mapToDouble(BigDecimal::doubleValue).toArray();
      double min = random.nextBoolean() ? value : Double.NEGATIVE_INFINITY;
      builder.linear("r" + r, coefficients, min, value);
      if (r == 0 && miss > 0) {
        double size = Arrays.stream(coefficients).map(Math::abs).reduce(1, Math::max);
        builder.linear("wrong", coefficients, value + miss * size, Double.POSITIVE_INFINITY);
      }
    }
    return builder;
  }
}

package io.stqp.solvers.internal.split;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Problem;
import io.stqp.solvers.Family;
import io.stqp.solvers.Reference;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover.Claim;
import io.stqp.solvers.internal.split.SplitNode.Anchor;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SplittingTest {
  /** Just above a unique minimum, the minimiser's support is the one minimal violating set. */
  @ParameterizedTest
  @EnumSource(names = {"SHIFTED_UNIFORM", "GAUSSIAN", "NOWAK_LIKE", "SCALED_AND_SHIFTED"})
  void noNodeOnTheWayToTheMinimiserIsCertified(Family family) {
    int tried = 0;
    int salvaged = 0;
    for (int seed = 0; seed < Reference.SEEDS / 4; seed++) {
      Problem problem = family.problem(seed, 10);
      double[] x = Reference.of(problem).x();
      int[] support = IntStream.range(0, x.length).filter(i -> x[i] > 0).toArray();
      if (support.length < 2) {
        continue;
      }
      NormalMatrix matrix = NormalMatrix.of(problem, problem.spread());
      double threshold = matrix.value(x) + 1e-9;
      // A false anchor must not lead to a false proof either.
      Anchor anchor = new Anchor(x, seed % 2 == 0 ? threshold + 1e-7 : 1);
      SplitNode node = new SplitNode(IntStream.range(0, x.length).toArray(), 0, anchor, null);
      List<Double> bounds = new ArrayList<>();
      Splitting splitting = new Splitting(matrix, bounds::add);
      Random random = new Random(seed);
      while (node.depth < support.length) {
        // Only the root may use an allowance.
        boolean root = node.depth == 0 && node.indices.length == x.length;
        Claim claim = new Claim(threshold, threshold, root ? 0 : 1e-6);
        assertThat(splitting.certify(claim, node, () -> false)).as("seed %d", seed).isFalse();
        assertThat(splitting.certify(claim, node, () -> true)).as("seed %d", seed).isFalse();
        int position = node.depth + random.nextInt(node.indices.length - node.depth);
        node = x[node.indices[position]] > 0 ? node.including(position) : node.excluding(position);
        assertThat(node.indices).contains(support).doesNotHaveDuplicates();
        tried++;
      }
      assertThat(bounds).as("seed %d", seed).allMatch(bound -> bound <= matrix.value(x));
      salvaged += bounds.size();
    }
    assertThat(salvaged).isPositive();
    assertThat(tried).isGreaterThan(50);
  }
}

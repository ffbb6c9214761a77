package io.stqp.solvers.auto;

import static io.stqp.solvers.Reference.AUTO;
import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.SolveOptions;
import io.stqp.solvers.internal.split.SplitSearch;
import io.stqp.solvers.internal.structure.EigenvalueBound;
import io.stqp.solvers.internal.structure.Structures;
import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class StageOrderTest {
  /**
   * The first node of the split search on a large matrix can outlast a time limit. Each stage asks
   * whether to stop, which shows the order in which they run.
   */
  @Test
  void aLargeMatrixGetsItsStructuresAndABoundBeforeTheSplitSearch() {
    Set<Class<?>> stages = Set.of(Structures.class, EigenvalueBound.class, SplitSearch.class);
    Set<Class<?>> seen = new LinkedHashSet<>();
    StackWalker walker = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
    Random random = new Random(0);
    SymmetricMatrix matrix =
        SymmetricMatrix.generate(Structures.LARGE, (i, j) -> random.nextDouble()).plusIdentity(3);
    AUTO.solve(
        Problem.of(matrix),
        SolveOptions.defaults()
            .withThreads(1, Runnable::run)
            .withCancellation(
                () -> {
                  walker.forEach(frame -> seen.add(frame.getDeclaringClass()));
                  return seen.contains(SplitSearch.class);
                }));
    assertThat(seen.stream().filter(stages::contains))
        .containsExactly(Structures.class, EigenvalueBound.class, SplitSearch.class);
  }
}

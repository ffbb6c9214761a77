package io.stqp.solvers.internal.structure;

import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover;
import io.stqp.solvers.internal.search.Watch;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for each {@link Structure}, and runs the provers of those that it finds. It takes turns
 * with the general provers and is told their budget. It looks for a structure only once they have
 * had several times what that costs, so an ordinary solve hardly notices. The {@link
 * EigenvalueBound} comes in by the same rule.
 */
public final class Structures implements Prover {
  /**
   * From this dimension on, the first node of the split search can outlast a time limit. Looking
   * then comes a round earlier, so that it is done before that node starts.
   */
  public static final int LARGE = 400;

  /** A solve that ends before its budget reaches this, about a millisecond, looks for nothing. */
  private static final long LEAST_BUDGET = 1_000_000;

  /**
   * A structure's prover gets half the budget while the general provers may still end within a
   * tenth of a second, and then up to eight times the budget. Once it has itself failed for about
   * half a minute, both get the same.
   */
  private static final double LEAST_SHARE = 0.5;

  private static final double MOST_SHARE = 8;
  private static final double EQUAL_BUDGET = 25_000_000;
  private static final long TRUSTED_WORK = 30_000_000_000L;

  /** One structure and how far it has come. */
  private static final class Slot {
    final Structure structure;
    double lookedAt = Double.NaN;
    @Nullable Prover prover;

    Slot(Structure structure) {
      this.structure = structure;
    }
  }

  private final ProofContext context;
  private final List<Slot> slots =
      Stream.of(
              new NearClique(),
              new HeaviestMember(),
              new Components(),
              new DominatedRows(),
              new SlightlyIndefinite(),
              new FewNegativeEigenvalues(),
              new ConvexLessIdentity())
          .map(Slot::new)
          .toList();
  private final Incumbent incumbent;
  private boolean bounded;
  private long work;

  /** Takes a part of the incumbent's matrix that holds a minimiser, unless the incumbent is one. */
  public Structures(NormalMatrix kernel, Incumbent incumbent, ProverFactory general, Watch watch) {
    this.incumbent = incumbent;
    context = new ProofContext(kernel, incumbent, general, watch);
  }

  @Override
  public Outcome advance(Claim claim, long budget) {
    long cost = 0;
    int n = context.matrix.size();
    long credit = n >= LARGE ? 2 * budget : budget;
    for (Slot slot : ProofContext.fitsInHeap(n, n) ? slots : List.<Slot>of()) {
      cost += slot.structure.cost(n);
      if (credit < Math.max(LEAST_BUDGET, 2 * cost) || context.watch.stopped()) {
        break;
      }
      if (slot.prover == null && slot.lookedAt != claim.threshold()) {
        slot.lookedAt = claim.threshold();
        slot.prover = slot.structure.find(context, claim.threshold());
      }
      Prover prover = slot.prover;
      if (prover != null) {
        long before = prover.work();
        Outcome outcome = prover.advance(claim, before < TRUSTED_WORK ? share(budget) : budget);
        work += prover.work() - before;
        if (!(outcome instanceof Undecided)) {
          return outcome;
        }
      }
    }
    long due = 2 * EigenvalueBound.cost(n) / 3;
    if (!bounded && credit >= Math.max(LEAST_BUDGET, due)) {
      bounded = true;
      context.eigenvalues.raiseAbove(incumbent.bound());
    }
    return new Undecided();
  }

  @Override
  public long work() {
    return work;
  }

  /** Tells whether the eigenvalue bound has had its turn. */
  public boolean isBounded() {
    return bounded;
  }

  private static long share(long budget) {
    return (long) (budget * Math.max(LEAST_SHARE, Math.min(MOST_SHARE, budget / EQUAL_BUDGET)));
  }
}

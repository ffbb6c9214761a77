package io.stqp.study.internal;

import io.stqp.problem.Problem;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import io.stqp.study.Summary;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Does the units of work of one study: in parallel, until cancelled, and only those that the
 * journal lacks. A unit's outcome depends on its name alone, never on the thread or the order.
 */
public final class Session {
  /**
   * What all sessions of a run share.
   *
   * @param options the gap, the time limit, the cancellation and the listener of every solve
   * @param progress hears how many more units are finished
   */
  public record Means(
      Solver solver,
      SolveOptions options,
      Workers workers,
      Journal journal,
      LongConsumer progress) {}

  private final Means means;
  private final String prefix;
  private volatile int threadsPerSolve;
  private volatile boolean aborted;
  private volatile boolean cutShort;
  private long solves;
  private long optimal;
  private long limited;

  /** Starts a session whose name sets its units apart from those of others in the journal. */
  public Session(Means means, String name) {
    this.means = means;
    this.prefix = name + "/";
    this.threadsPerSolve = means.workers().threads();
  }

  /** Tells whether to leave the next piece of work undone. A yes makes the session partial. */
  public boolean stops() {
    if (aborted || means.options().isCancelled()) {
      cutShort = true;
    }
    return cutShort;
  }

  /** Tells whether any work was left undone. */
  public boolean isPartial() {
    return cutShort;
  }

  /** Runs tasks in parallel. Threads that the tasks leave idle go to their solves. */
  public void forEach(int count, IntConsumer task) {
    threadsPerSolve = Math.max(1, means.workers().threads() / Math.max(1, count));
    means
        .workers()
        .forEach(
            count,
            index -> {
              try {
                if (!stops()) {
                  task.accept(index);
                }
              } catch (RuntimeException | Error e) {
                aborted = true;
                throw e;
              }
            },
            () -> aborted = true);
  }

  /** Solves a problem, or restores its solution from the journal. */
  public Solution solve(String unit, Problem problem, double @Nullable [] start) {
    double[] kept = means.journal().find(prefix + unit);
    Solution solution = kept == null ? solveAfresh(problem, start) : restore(problem, kept);
    if (solution.stopReason() == StopReason.CANCELLED) {
      cutShort = true;
    } else if (kept == null) {
      means.journal().keep(prefix + unit, store(solution));
    }
    count(solution);
    means.progress().accept(1);
    return solution;
  }

  /** Computes or restores an outcome that counts as some units. Null means that it was stopped. */
  double @Nullable [] compute(String unit, int units, Supplier<double @Nullable []> work) {
    double[] outcome = means.journal().find(prefix + unit);
    if (outcome == null) {
      outcome = work.get();
      if (outcome == null) {
        return null;
      }
      means.journal().keep(prefix + unit, outcome);
    }
    means.progress().accept(units);
    return outcome;
  }

  /** Returns the counts of the solves so far, without findings. */
  public synchronized Summary counts() {
    return new Summary(solves, optimal, limited, Map.of());
  }

  private Solution solveAfresh(Problem problem, double @Nullable [] start) {
    SolveOptions options =
        means
            .options()
            .withThreads(threadsPerSolve, means.workers()::offer)
            .withCancellation(() -> aborted || means.options().isCancelled());
    return means.solver().solve(problem, start == null ? options : options.withStart(start));
  }

  private synchronized void count(Solution solution) {
    solves++;
    if (solution.status() == Status.OPTIMAL) {
      optimal++;
    } else if (solution.stopReason() != StopReason.COMPLETED) {
      limited++;
    }
  }

  /** Lays a solution out as its bound, its stop reason, and an (index, weight) pair per weight. */
  private static double[] store(Solution solution) {
    double[] x = solution.x();
    double[] stored = new double[2 + 2 * x.length];
    stored[0] = solution.lowerBound();
    stored[1] = solution.stopReason() == StopReason.TIME_LIMIT ? 1 : 0;
    int size = 2;
    for (int i = 0; i < x.length; i++) {
      if (x[i] != 0) {
        stored[size++] = i;
        stored[size++] = x[i];
      }
    }
    return Arrays.copyOf(stored, size);
  }

  private Solution restore(Problem problem, double[] stored) {
    double[] x = new double[problem.dimension()];
    for (int k = 2; k < stored.length; k += 2) {
      x[(int) stored[k]] = stored[k + 1];
    }
    StopReason reason = stored[1] == 1 ? StopReason.TIME_LIMIT : StopReason.COMPLETED;
    return Solution.of(problem, x, stored[0], means.options().gap(), reason);
  }
}

package io.stqp.solver;

import io.stqp.problem.InvalidInputException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a caller asks of one solve. Immutable: each {@code with} method returns a changed copy. */
public final class SolveOptions {
  /** The relative gap unless another is set. */
  public static final double DEFAULT_GAP = 1e-6;

  private final Settings settings;

  /** Written only before it is stored in the final field, which publishes it safely. */
  private static final class Settings {
    double gap = DEFAULT_GAP;
    @Nullable Duration timeLimit;
    int threads = 1;
    Executor executor = Runnable::run;
    double @Nullable [] start;
    BooleanSupplier cancelled = () -> false;
    Consumer<Progress> listener = progress -> {};
  }

  private SolveOptions(Settings settings) {
    this.settings = settings;
  }

  /** Returns the default gap, on the calling thread alone, without a time limit. */
  public static SolveOptions defaults() {
    return new SolveOptions(new Settings());
  }

  /** Sets the relative gap, in [0, 1), within which a value counts as optimal. */
  public SolveOptions withGap(double gap) {
    if (!(gap >= 0 && gap < 1)) {
      throw new InvalidInputException("gap must be at least 0 and below 1, but is " + gap);
    }
    Settings next = copy();
    next.gap = gap;
    return new SolveOptions(next);
  }

  /** Sets the time after which the solver returns its best point and bound. */
  public SolveOptions withTimeLimit(Duration timeLimit) {
    if (timeLimit.isNegative()) {
      throw new InvalidInputException("time-limit must not be negative");
    }
    Settings next = copy();
    next.timeLimit = timeLimit;
    return new SolveOptions(next);
  }

  /**
   * Lets the solve use this many threads: the calling one, and the rest from the executor. A solver
   * never waits for a task that has not started, so a busy executor cannot block it.
   */
  public SolveOptions withThreads(int threads, Executor executor) {
    if (threads < 1) {
      throw new InvalidInputException("threads must be at least 1, but is " + threads);
    }
    Settings next = copy();
    next.threads = threads;
    next.executor = executor;
    return new SolveOptions(next);
  }

  /** Suggests a point to start from, such as the solution of a neighbouring problem. */
  public SolveOptions withStart(double[] start) {
    Settings next = copy();
    next.start = start.clone();
    return new SolveOptions(next);
  }

  /** Sets a flag that the solver polls from any of its threads, and stops on. */
  public SolveOptions withCancellation(BooleanSupplier cancelled) {
    Settings next = copy();
    next.cancelled = cancelled;
    return new SolveOptions(next);
  }

  /** Sets who hears about a long solve, a few times a second. */
  public SolveOptions withListener(Consumer<Progress> listener) {
    Settings next = copy();
    next.listener = listener;
    return new SolveOptions(next);
  }

  /** Returns the relative gap. */
  public double gap() {
    return settings.gap;
  }

  /** Returns the time limit, if any. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(settings.timeLimit);
  }

  /** Returns how many threads the solve may use, the calling one included. */
  public int threads() {
    return settings.threads;
  }

  /** Returns the source of the other threads. */
  public Executor executor() {
    return settings.executor;
  }

  /** Returns a copy of the suggested start, if any. It need not be admissible. */
  public Optional<double[]> start() {
    return settings.start == null ? Optional.empty() : Optional.of(settings.start.clone());
  }

  /** Tells whether the caller has cancelled. */
  public boolean isCancelled() {
    return settings.cancelled.getAsBoolean();
  }

  /** Returns who hears about progress. */
  public Consumer<Progress> listener() {
    return settings.listener;
  }

  private Settings copy() {
    Settings copy = new Settings();
    copy.gap = settings.gap;
    copy.timeLimit = settings.timeLimit;
    copy.threads = settings.threads;
    copy.executor = settings.executor;
    copy.start = settings.start;
    copy.cancelled = settings.cancelled;
    copy.listener = settings.listener;
    return copy;
  }
}

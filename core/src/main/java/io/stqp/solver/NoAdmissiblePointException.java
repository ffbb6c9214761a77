package io.stqp.solver;

/**
 * A solve was stopped before it found any point that meets the limits. There may still be one:
 * under max-holdings and buy-in, finding the first takes a search.
 */
public final class NoAdmissiblePointException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final StopReason stopReason;

  /** Creates the exception for a time limit or a cancellation. */
  public NoAdmissiblePointException(StopReason stopReason) {
    super(
        stopReason == StopReason.CANCELLED
            ? "the solve was cancelled before it found a point that meets the limits"
            : "the time limit passed before any point that meets the limits was found; allow more time, or loosen the limits");
    this.stopReason = stopReason;
  }

  /** Returns why the solve stopped. */
  public StopReason stopReason() {
    return stopReason;
  }
}

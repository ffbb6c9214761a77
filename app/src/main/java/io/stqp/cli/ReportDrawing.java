package io.stqp.cli;

import io.stqp.engine.Results;
import io.stqp.report.Report;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;

/** Draws the report while the other files are written. A failure to draw must not lose those. */
final class ReportDrawing {
  private final CompletableFuture<Map<String, String>> drawn;

  /** Starts on another thread, unless the run may use only one. */
  ReportDrawing(Results results, int threads) {
    Executor executor =
        threads > 1 ? task -> new Thread(task, "stqp-report").start() : Runnable::run;
    this.drawn = CompletableFuture.supplyAsync(() -> Report.files(results), executor);
  }

  /** Waits for the report's files; there are none if it failed. */
  Map<String, String> files() {
    return drawn.exceptionally(failure -> Map.of()).join();
  }

  /** Throws what the drawing threw, if anything. */
  void rethrowFailure() {
    try {
      drawn.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }
}

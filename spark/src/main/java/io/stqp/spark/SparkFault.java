package io.stqp.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.Callable;

/** Spark itself failed: it found no master, lost a task too often, or was stopped. */
final class SparkFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SparkFault(Throwable cause) {
    super("Spark failed: " + firstLine(cause), cause);
  }

  /** Calls Spark, whose Scala code throws checked exceptions without declaring them. */
  static <T> T guard(Callable<T> call) {
    try {
      return call.call();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SparkFault(e);
    } catch (Exception e) {
      throw new SparkFault(e);
    }
  }

  UncheckedIOException forCaller() {
    return new UncheckedIOException(getMessage(), new IOException(getCause()));
  }

  private static String firstLine(Throwable cause) {
    return Objects.requireNonNullElse(cause.getMessage(), "")
        .strip()
        .lines()
        .findFirst()
        .orElse(cause.toString());
  }
}

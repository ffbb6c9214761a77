package io.stqp.spark;

import com.google.common.base.Throwables;
import io.stqp.engine.PluginException;
import io.stqp.engine.Workload;
import io.stqp.problem.InvalidInputException;
import io.stqp.solver.NoAdmissiblePointException;
import io.stqp.solver.StopReason;
import io.stqp.study.Unit;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;

/** A failure on an executor, as text: the driver may be unable to load a plugin's exceptions. */
record RemoteFailure(Kind kind, String message, String trace) implements Serializable {
  /** A place in the packed scenario, or the folder of a packed input, means nothing to the user. */
  private static final Pattern IN_ARCHIVE =
      Pattern.compile("\\S*stqp-\\p{XDigit}{64}\\.zip/(scenario\\.yaml[:\\d]* |inputs/\\d+/)");

  private static final String PLACE = "on a Spark executor: ";

  /** How long the driver tries to meet a refusal itself. */
  private static final Duration REPLAY = Duration.ofSeconds(10);

  enum Kind {
    PLUGIN,
    REFUSAL,
    NO_POINT,
    MEMORY,
    FILE,
    OTHER
  }

  static RemoteFailure of(Throwable failure) {
    Kind kind = kindOf(failure);
    String message =
        switch (kind) {
          case MEMORY ->
              "the work does not fit in the heap of "
                  + (Runtime.getRuntime().maxMemory() >> 20)
                  + " MB; raise it with --executor-memory";
          case OTHER -> failure.toString();
          // Spark refuses -Xmx among an executor's options.
          default ->
              IN_ARCHIVE
                  .matcher(String.valueOf(failure.getMessage()))
                  .replaceAll("")
                  .replace("with -Xmx, such as -Xmx", "with --executor-memory, such as ");
        };
    return new RemoteFailure(kind, message, Throwables.getStackTraceAsString(failure));
  }

  /** Returns what a local run would have thrown at the unit. */
  RuntimeException forCaller(Workload workload, Unit unit) {
    IOException cause = new IOException(PLACE + trace);
    return switch (kind) {
      case PLUGIN -> new PluginException(message, cause);
      case REFUSAL ->
          refusalHere(workload, unit)
              .orElseGet(() -> new InvalidInputException(PLACE + message, cause));
      case NO_POINT -> new NoAdmissiblePointException(StopReason.TIME_LIMIT);
      case MEMORY -> new InvalidInputException(PLACE + message, cause);
      case FILE -> new UncheckedIOException(PLACE + message, cause);
      case OTHER -> new IllegalStateException(PLACE + message, cause);
    };
  }

  /** Only the driver can name the line of the user's own scenario file. */
  private static Optional<InvalidInputException> refusalHere(Workload workload, Unit unit) {
    long start = System.nanoTime();
    try {
      workload.run(unit, 1, () -> System.nanoTime() - start > REPLAY.toNanos());
      return Optional.empty();
    } catch (InvalidInputException refusal) {
      return Optional.of(refusal);
    }
  }

  private static Kind kindOf(Throwable failure) {
    if (failure instanceof PluginException) {
      return Kind.PLUGIN;
    }
    if (failure instanceof InvalidInputException) {
      return Kind.REFUSAL;
    }
    if (failure instanceof NoAdmissiblePointException) {
      return Kind.NO_POINT;
    }
    if (failure instanceof OutOfMemoryError) {
      return Kind.MEMORY;
    }
    return failure instanceof UncheckedIOException ? Kind.FILE : Kind.OTHER;
  }
}

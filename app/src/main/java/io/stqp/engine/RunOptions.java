package io.stqp.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** What a caller asks of one run. Immutable: each {@code with} method returns a changed copy. */
public final class RunOptions {
  private final Consumer<RunProgress> listener;
  private final BooleanSupplier cancellation;
  private final Optional<Path> checkpoint;
  private final boolean resumes;
  private final Consumer<List<Path>> inputCheck;

  private RunOptions(
      Consumer<RunProgress> listener,
      BooleanSupplier cancellation,
      Optional<Path> checkpoint,
      boolean resumes,
      Consumer<List<Path>> inputCheck) {
    this.listener = listener;
    this.cancellation = cancellation;
    this.checkpoint = checkpoint;
    this.resumes = resumes;
    this.inputCheck = inputCheck;
  }

  /** Returns options without a listener, a cancellation or a checkpoint. */
  public static RunOptions defaults() {
    return new RunOptions(progress -> {}, () -> false, Optional.empty(), false, files -> {});
  }

  /** Sets who hears about progress. It is called from the run's threads, one at a time. */
  public RunOptions withListener(Consumer<RunProgress> listener) {
    return new RunOptions(listener, cancellation, checkpoint, resumes, inputCheck);
  }

  /** Sets a flag that the run polls from any of its threads, and stops on. */
  public RunOptions withCancellation(BooleanSupplier cancelled) {
    return new RunOptions(listener, cancelled, checkpoint, resumes, inputCheck);
  }

  /**
   * Keeps finished work in a file. Delete it once the results are safe.
   *
   * @param resume whether to skip the work that the file already holds. The run is refused if the
   *     scenario or an input has changed since; without such a file it starts afresh.
   */
  public RunOptions withCheckpoint(Path file, boolean resume) {
    return new RunOptions(listener, cancellation, Optional.of(file), resume, inputCheck);
  }

  /**
   * Sets a check that is given the files which the scenario names, once they are read and before
   * anything is solved or written. What it throws ends the run and reaches the caller.
   */
  public RunOptions withInputCheck(Consumer<List<Path>> check) {
    return new RunOptions(listener, cancellation, checkpoint, resumes, check);
  }

  /** Returns the check of the input files. */
  public Consumer<List<Path>> inputCheck() {
    return inputCheck;
  }

  /** Returns who hears about progress. */
  public Consumer<RunProgress> listener() {
    return listener;
  }

  /** Returns the flag that stops the run. */
  public BooleanSupplier cancellation() {
    return cancellation;
  }

  /** Returns the file that keeps finished work, if any. */
  public Optional<Path> checkpoint() {
    return checkpoint;
  }

  /** Tells whether the work in that file is to be skipped. */
  public boolean resumes() {
    return resumes;
  }
}

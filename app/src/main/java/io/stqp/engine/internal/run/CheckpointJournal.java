package io.stqp.engine.internal.run;

import io.stqp.engine.Journal;
import io.stqp.engine.RunOptions;
import io.stqp.engine.Workload;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import java.util.Optional;

/** The default journal: the checkpoint file that a run asks for, or else nothing. */
public final class CheckpointJournal implements Journal {
  @Override
  public Entries open(Workload workload, RunOptions options) {
    return options
        .checkpoint()
        .<Entries>map(file -> Checkpoint.open(file, workload.fingerprint(), options.resumes()))
        .orElseGet(Forgetful::new);
  }

  private static final class Forgetful implements Entries {
    @Override
    public Optional<UnitResult> find(Unit unit) {
      return Optional.empty();
    }

    @Override
    public void keep(Unit unit, UnitResult result) {}
  }
}

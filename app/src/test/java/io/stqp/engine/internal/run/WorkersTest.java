package io.stqp.engine.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void theCallerFinishesAloneWhenHelpersNeverStart() {
    List<Runnable> queued = new ArrayList<>();
    AtomicInteger done = new AtomicInteger();
    new Workers(4, queued::add).forEach(10, task -> done.incrementAndGet(), () -> {});
    queued.forEach(Runnable::run);
    assertThat(queued).hasSize(3);
    assertThat(done).hasValue(10);
  }

  @Test
  void theCallerFinishesAloneWhenHelpersAreRefused() {
    AtomicInteger done = new AtomicInteger();
    Workers refused =
        new Workers(
            4,
            helper -> {
              throw new RejectedExecutionException();
            });
    refused.forEach(10, task -> done.incrementAndGet(), () -> {});
    assertThat(done).hasValue(10);
  }

  @Test
  void theLowestFailureReachesTheCaller() {
    Workers workers = new Workers(3, helper -> new Thread(helper).start());
    assertThatThrownBy(
            () ->
                workers.forEach(
                    100,
                    task -> {
                      if (task >= 7) {
                        throw new IllegalStateException("task " + task);
                      }
                    },
                    () -> {}))
        .hasMessage("task 7");
  }
}

package io.stqp.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.engine.PluginException;
import io.stqp.engine.Workload;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Scenario;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Slices on a simulated cluster, whose clock moves only when a unit is worked on. */
class SlicingTest {
  private static final long MILLISECOND = 1_000_000;
  private static final long MINUTE = Duration.ofMinutes(1).toNanos();

  @Test
  void quickUnitsShareFewTasks() {
    Simulation run = new Simulation(20_000, 2, unit -> MILLISECOND);
    assertThat(run.done).hasSize(20_000).doesNotHaveDuplicates();
    assertThat(run.tasks).isLessThan(100);
    assertThat(run.now).isLessThan(12_000 * MILLISECOND);
  }

  @Test
  void hardNeighboursAmongQuickUnitsRunSideBySide() {
    Simulation run =
        new Simulation(20_000, 16, unit -> unit / 10 == 900 ? 10 * MINUTE : MILLISECOND);
    assertThat(run.done).hasSize(20_000).doesNotHaveDuplicates();
    assertThat(run.now).isBetween(10 * MINUTE, 11 * MINUTE);
  }

  @Test
  void aRowOfMiddlingUnitsWastesNoWork() {
    Simulation run =
        new Simulation(1000, 1, unit -> unit / 20 == 30 ? 1500 * MILLISECOND : MILLISECOND);
    assertThat(run.now).isEqualTo((20 * 1500 + 980) * MILLISECOND);
  }

  @Test
  void hardUnitsAreNeverBegunTwice() {
    Simulation run = new Simulation(64, 8, unit -> MINUTE);
    assertThat(run.tasks).isEqualTo(64);
    assertThat(run.now).isEqualTo(8 * MINUTE);
  }

  @Test
  void aChainGoesOnBeforeMostOthersBegin() {
    Slicer slicer = new Slicer(IntStream.range(0, 1000).mapToObj(SlicingTest::unit).toList());
    slicer.cut(8, 2);
    slicer.add(unit(-1));
    assertThat(slicer.cut(9, 2)).flatMap(Slice::units).endsWith(unit(-1));
  }

  @Test
  void aFailureKeepsTheResultsBeforeIt() {
    Clocked workload =
        new Clocked(
            unit -> {
              if (unit == 2) {
                throw new PluginException("broken", null);
              }
              return MILLISECOND;
            });
    Slice slice = new Slice(IntStream.range(0, 4).mapToObj(SlicingTest::unit).toList());
    Slice.Outcome outcome =
        Wire.read(
            Wire.write(slice.run(workload, 1, () -> false, () -> workload.now)),
            Slice.Outcome.class);
    assertThat(outcome.results()).hasSize(2);
    assertThat(outcome.failure().forCaller(workload, unit(2)))
        .isInstanceOf(PluginException.class)
        .hasMessage("broken");
  }

  @Test
  void aRefusalThatTheDriverDoesNotMeetNamesTheExecutor() {
    RemoteFailure failure =
        RemoteFailure.of(
            new InvalidInputException(
                "/work/./stqp-" + "0f".repeat(32) + ".zip/scenario.yaml:4:1: no room"));
    assertThat(failure.forCaller(new Clocked(unit -> 0), unit(0)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("on a Spark executor: no room");
  }

  private static Unit unit(int index) {
    return new Unit(Integer.toString(index), new byte[0]);
  }

  /** Gives each free core the next slice, until all units are done. */
  private static final class Simulation {
    private record Task(long end, Slice slice, Slice.Outcome outcome) {}

    final List<Unit> done = new ArrayList<>();
    int tasks;
    long now;

    Simulation(int units, int cores, ToLongFunction<Integer> nanos) {
      Slicer slicer = new Slicer(IntStream.range(0, units).mapToObj(SlicingTest::unit).toList());
      Clocked workload = new Clocked(nanos);
      PriorityQueue<Task> running = new PriorityQueue<>(Comparator.comparingLong(Task::end));
      while (!slicer.isEmpty() || !running.isEmpty()) {
        for (Slice slice : slicer.cut(cores - running.size(), cores)) {
          Slice.Outcome outcome = slice.run(workload, 1, () -> false, () -> workload.now);
          running.add(new Task(now + outcome.nanos(), slice, outcome));
          tasks++;
        }
        Task next = running.remove();
        now = next.end();
        done.addAll(next.slice().units().subList(0, next.outcome().results().size()));
        slicer.settle(next.slice(), next.outcome());
      }
    }
  }

  /** Even a unit that is stopped claims to be finished. */
  private static final class Clocked implements Workload {
    private final ToLongFunction<Integer> nanos;
    long now;

    Clocked(ToLongFunction<Integer> nanos) {
      this.nanos = nanos;
    }

    @Override
    public UnitResult run(Unit unit, int threads, BooleanSupplier stop) {
      long end = now + nanos.applyAsLong(Integer.valueOf(unit.name()));
      while (now < end && !stop.getAsBoolean()) {
        now = Math.min(end, now + 100 * MILLISECOND);
      }
      return new UnitResult(new byte[] {1});
    }

    @Override
    public boolean isCancelled() {
      return false;
    }

    @Override
    public Scenario scenario() {
      throw new UnsupportedOperationException();
    }

    @Override
    public List<Path> files() {
      throw new UnsupportedOperationException();
    }

    @Override
    public void pack(Path archive) {
      throw new UnsupportedOperationException();
    }

    @Override
    public String fingerprint() {
      throw new UnsupportedOperationException();
    }
  }
}

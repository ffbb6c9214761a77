package io.stqp.benchmarks;

import io.stqp.engine.UnitExecutor;
import io.stqp.engine.Workload;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;

/** Does a run's units on one thread and times each, to estimate the run on a cluster. */
final class UnitTimes implements UnitExecutor {
  /**
   * For each phase, its chains; for each chain, the seconds of the units that follow each other.
   */
  private final List<List<List<Double>>> phases = new ArrayList<>();

  /** A chain's next unit, and when the one before it ends. */
  private record Ready(double time, long order, List<Double> rest) {}

  @Override
  public void execute(Workload workload, List<Unit> units, Receiver receiver) {
    List<List<Double>> chains = new ArrayList<>();
    for (Unit first : units) {
      List<Double> chain = new ArrayList<>();
      for (Optional<Unit> next = Optional.of(first); next.isPresent(); ) {
        long start = System.nanoTime();
        UnitResult result = workload.run(next.get());
        chain.add((System.nanoTime() - start) / 1e9);
        next = receiver.accept(next.get().name(), result);
      }
      chains.add(chain);
    }
    phases.add(chains);
  }

  /** As wide as the executor for Spark. */
  @Override
  public int width() {
    return Integer.MAX_VALUE;
  }

  double total() {
    return chains().sum();
  }

  double longestChain() {
    return chains().max().orElse(0);
  }

  double longestUnit() {
    return phases.stream()
        .flatMap(List::stream)
        .flatMap(List::stream)
        .max(Double::compare)
        .orElse(0.0);
  }

  /**
   * Returns the seconds for so many copies of the units on so many cores, first come, first served.
   *
   * @param delay passes between a unit's end and the start of what waits for it
   */
  double simulate(int copies, int cores, double delay) {
    return phases.stream().mapToDouble(chains -> simulate(chains, copies, cores, delay)).sum();
  }

  private static double simulate(List<List<Double>> chains, int copies, int cores, double delay) {
    PriorityQueue<Ready> ready =
        new PriorityQueue<>(
            Comparator.comparingDouble(Ready::time).thenComparingLong(Ready::order));
    long order = 0;
    for (int copy = 0; copy < copies; copy++) {
      for (List<Double> chain : chains) {
        ready.add(new Ready(0, order++, chain));
      }
    }
    PriorityQueue<Double> free = new PriorityQueue<>(Collections.nCopies(cores, 0.0));
    double last = 0;
    while (!ready.isEmpty()) {
      Ready next = ready.remove();
      double end = Math.max(next.time(), free.remove()) + next.rest().get(0);
      free.add(end);
      last = Math.max(last, end + delay);
      if (next.rest().size() > 1) {
        ready.add(new Ready(end + delay, order++, next.rest().subList(1, next.rest().size())));
      }
    }
    return last;
  }

  private DoubleStream chains() {
    return phases.stream()
        .flatMap(List::stream)
        .mapToDouble(chain -> chain.stream().mapToDouble(Double::doubleValue).sum());
  }
}

package io.stqp.spark;

import io.stqp.engine.UnitExecutor;
import io.stqp.engine.Workload;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;
import scala.util.Failure;

/**
 * The Spark jobs for some units and their successors. Each task's results go to the receiver as
 * they arrive, and new jobs are submitted while others run, so no slow solve holds up the rest.
 */
final class SliceJobs {
  /** Spark's queue is filled up to the second number of tasks per core, once below the first. */
  private static final int FEWEST_QUEUED = 2;

  private static final int MOST_QUEUED = 4;

  private static final long MILLIS_BETWEEN_CHECKS = 50;

  /** How long a failure waits for earlier units, whose failure a local run would report instead. */
  private static final Duration GRACE = Duration.ofSeconds(10);

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Arrival(long task, byte[] outcome) {}

  private record FailedTask(long task, Unit unit, RemoteFailure failure, long deadline) {}

  private final JavaSparkContext spark;
  private final Shipment shipment;
  private final Workload workload;
  private final UnitExecutor.Receiver receiver;
  private final Slicer slicer;
  private final List<SimpleFutureAction<?>> jobs = new ArrayList<>();

  /** The slices that Spark has, by their number in the order of submission. */
  private final NavigableMap<Long, Slice> submitted = new TreeMap<>();

  /** All that Spark's threads touch. */
  private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();

  private long tasks;
  private @Nullable FailedTask failed;

  SliceJobs(
      JavaSparkContext spark,
      Shipment shipment,
      Workload workload,
      List<Unit> units,
      UnitExecutor.Receiver receiver) {
    this.slicer = new Slicer(units);
    this.spark = spark;
    this.shipment = shipment;
    this.workload = workload;
    this.receiver = receiver;
  }

  void run() {
    try {
      while (!workload.isCancelled() && !isOver()) {
        if (failed == null) {
          SparkFault.guard(this::fillQueue);
        }
        receive(
            SparkFault.guard(() -> arrivals.poll(MILLIS_BETWEEN_CHECKS, TimeUnit.MILLISECONDS)));
        jobs.removeIf(SliceJobs::hasSucceeded);
      }
    } finally {
      jobs.stream()
          .filter(job -> !job.isCompleted() && !spark.sc().isStopped())
          .forEach(SimpleFutureAction::cancel);
    }
    receive(arrivals.poll());
    if (failed != null) {
      throw failed.failure().forCaller(workload, failed.unit());
    }
  }

  private boolean isOver() {
    return failed == null
        ? submitted.isEmpty() && slicer.isEmpty()
        : submitted.lowerKey(failed.task()) == null || System.nanoTime() - failed.deadline() > 0;
  }

  /** Returns whether it submitted a job. The number of cores changes as executors come and go. */
  private boolean fillQueue() {
    int cores = Math.max(1, spark.defaultParallelism());
    if (slicer.isEmpty() || submitted.size() >= FEWEST_QUEUED * cores) {
      return false;
    }
    submit(slicer.cut(MOST_QUEUED * cores - submitted.size(), cores));
    return true;
  }

  private void submit(List<Slice> slices) {
    long first = tasks;
    List<byte[]> inputs = new ArrayList<>();
    List<Object> partitions = new ArrayList<>();
    for (Slice slice : slices) {
      partitions.add(inputs.size());
      inputs.add(Wire.write(slice));
      submitted.put(tasks++, slice);
    }
    JavaRDD<byte[]> outcomes =
        spark.parallelize(inputs, inputs.size()).map(new SliceTask(shipment));
    jobs.add(
        spark
            .sc()
            .submitJob(
                outcomes.rdd(),
                new OnlyElement(),
                CollectionConverters.asScala(partitions).toSeq(),
                (partition, outcome) -> {
                  arrivals.add(new Arrival(first + (Integer) partition, outcome));
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT));
  }

  /** Takes an arrival, if there is one, and all that are queued behind it. */
  private void receive(@Nullable Arrival first) {
    for (Arrival arrival = first; arrival != null; arrival = arrivals.poll()) {
      Slice slice = Objects.requireNonNull(submitted.remove(arrival.task()));
      Slice.Outcome outcome = Wire.read(arrival.outcome(), Slice.Outcome.class);
      List<UnitResult> results = outcome.results();
      for (int k = 0; k < results.size(); k++) {
        receiver.accept(slice.units().get(k).name(), results.get(k)).ifPresent(slicer::add);
      }
      RemoteFailure failure = outcome.failure();
      if (failure == null) {
        slicer.settle(slice, outcome);
      } else if (failed == null || arrival.task() < failed.task()) {
        failed =
            new FailedTask(
                arrival.task(),
                slice.units().get(results.size()),
                failure,
                System.nanoTime() + GRACE.toNanos());
      }
    }
  }

  /** Throws if Spark has given the job up. */
  private static boolean hasSucceeded(SimpleFutureAction<?> job) {
    if (!job.isCompleted()) {
      return false;
    }
    if (job.value().get() instanceof Failure<?> failure) {
      throw new SparkFault(failure.exception());
    }
    return true;
  }

  private static final class OnlyElement
      implements Function1<Iterator<byte[]>, byte[]>, Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public byte[] apply(Iterator<byte[]> partition) {
      return partition.next();
    }
  }
}

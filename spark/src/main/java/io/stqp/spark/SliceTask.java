package io.stqp.spark;

import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;

/**
 * What an executor does with a slice. A failure of a unit is its outcome, not an exception, since a
 * retry would fail in the same way.
 */
final class SliceTask implements Function<byte[], byte[]> {
  private static final long serialVersionUID = 1L;

  /** Spark gives an executor no place but a static one to keep things from task to task. */
  private static final OpenWorkloads WORKLOADS = new OpenWorkloads();

  private final Shipment shipment;

  SliceTask(Shipment shipment) {
    this.shipment = shipment;
  }

  @Override
  public byte[] call(byte[] input) {
    TaskContext task = TaskContext.get();
    Slice slice = Wire.read(input, Slice.class);
    @SuppressWarnings("deprecation") // its successor is missing from earlier releases of Spark 4
    int threads = Math.max(1, task.cpus());
    Slice.Outcome outcome;
    try {
      outcome =
          WORKLOADS.use(
              shipment.unpacked(),
              shipment.fingerprint(),
              workload -> slice.run(workload, threads, task::isInterrupted, System::nanoTime));
    } catch (RuntimeException | OutOfMemoryError e) {
      outcome = new Slice.Outcome(List.of(), 0, false, RemoteFailure.of(e));
    }
    task.killTaskIfInterrupted();
    return Wire.write(outcome);
  }
}

package io.stqp.spark;

import io.stqp.engine.UnitExecutor;
import io.stqp.engine.Workload;
import io.stqp.study.Unit;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Has the units of runs done by Spark's executors. Give it to {@link
 * io.stqp.engine.Engine.Builder#unitExecutor}. Thread-safe; it never stops the context.
 *
 * <p>Jobs are submitted from the thread that calls the engine, so they are in its job group and its
 * scheduler pool. A plugin's failure on an executor reaches the caller as it would locally. If
 * Spark gives up, the caller gets an {@link java.io.UncheckedIOException}.
 */
public final class SparkUnitExecutor implements UnitExecutor {
  private final Supplier<JavaSparkContext> context;
  private final Map<Workload, Shipment> shipped = new WeakHashMap<>();

  /** Uses a running context. */
  public SparkUnitExecutor(JavaSparkContext context) {
    this(() -> context);
  }

  /**
   * Asks for the context only when there is work for it, so a scenario with faults starts none.
   *
   * @param context gives the same context each time
   */
  public SparkUnitExecutor(Supplier<JavaSparkContext> context) {
    this.context = context;
  }

  @Override
  public void execute(Workload workload, List<Unit> units, Receiver receiver) {
    try {
      JavaSparkContext spark = SparkFault.guard(context::get);
      new SliceJobs(spark, shipment(spark, workload), workload, units, receiver).run();
    } catch (SparkFault fault) {
      // Ctrl-C also stops the context, and an interrupt breaks into Spark's own calls.
      if (!workload.isCancelled()) {
        throw fault.forCaller();
      }
    }
  }

  /** Each phase waits for its slowest solve, so as much as fits in memory goes into one. */
  @Override
  public int width() {
    return Integer.MAX_VALUE;
  }

  private synchronized Shipment shipment(JavaSparkContext spark, Workload workload) {
    return shipped.computeIfAbsent(workload, unsent -> Shipment.send(spark, unsent));
  }
}

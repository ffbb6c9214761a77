package io.stqp.spark.cli;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.ExternalShuffleService;
import org.apache.spark.deploy.master.Master;
import org.apache.spark.deploy.worker.Worker;
import org.apache.spark.rpc.RpcAddress;
import org.apache.spark.rpc.RpcEnv;
import org.apache.spark.ui.WebUI;
import scala.Option;

/**
 * Spark's standalone master or a one-core worker, on the loopback address. Spark's own launchers
 * cannot turn their web interface off, so this one closes it as soon as the node has started. It
 * uses Spark's internals, and so fits only the version that {@code run-local} fetches.
 */
public final class LocalNode {
  private static final String HOST = "127.0.0.1";
  private static final int ANY_PORT = 0;

  /** An executor that asks for more than its worker offers would be awaited for ever. */
  private static final int WORKER_MEGABYTES = Integer.MAX_VALUE;

  private final SparkConf settings = new SparkConf();
  private final SecurityManager security =
      new SecurityManager(settings, Option.empty(), SecurityManager.$lessinit$greater$default$3());
  private final CompletableFuture<WebUI> started = new CompletableFuture<>();

  private LocalNode() {}

  /**
   * Starts a master, or with a master's URL and a folder a worker. Prints the node's URL when it is
   * up.
   */
  public static void main(String[] args) {

    LocalNode node = new LocalNode();
    RpcEnv network = args.length == 0 ? node.master() : node.worker(args[0], args[1]);
    node.started.join().stop();
    System.out.println(network.address().toSparkURL());
    network.awaitTermination();
  }

  private RpcEnv master() {
    RpcEnv network = RpcEnv.create(Master.SYSTEM_NAME(), HOST, ANY_PORT, settings, security, false);
    network.setupEndpoint(
        Master.ENDPOINT_NAME(),
        new Master(network, network.address(), ANY_PORT, security, settings) {
          @Override
          public void onStart() {
            start(super::onStart, this::org$apache$spark$deploy$master$Master$$webUi);
          }
        });
    return network;
  }

  private RpcEnv worker(String master, String folder) {
    RpcEnv network = RpcEnv.create(Worker.SYSTEM_NAME(), HOST, ANY_PORT, settings, security, false);
    RpcAddress[] masters = {RpcAddress.fromSparkURL(master)};
    network.setupEndpoint(
        Worker.ENDPOINT_NAME(),
        new Worker(
            network,
            ANY_PORT,
            1,
            WORKER_MEGABYTES,
            masters,
            Worker.ENDPOINT_NAME(),
            folder,
            settings,
            security,
            Option.empty(),
            () -> new ExternalShuffleService(settings, security)) {
          @Override
          public void onStart() {
            start(super::onStart, this::org$apache$spark$deploy$worker$Worker$$webUi);
          }
        });
    return network;
  }

  /** Spark calls this on a thread of its own, where a failure would only be logged. */
  private void start(Runnable onStart, Supplier<WebUI> web) {
    try {
      onStart.run();
      started.complete(web.get());
    } catch (Throwable failure) {
      started.completeExceptionally(failure);
    }
  }
}

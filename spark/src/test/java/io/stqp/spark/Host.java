package io.stqp.spark;

import io.stqp.engine.Engine;
import io.stqp.engine.RunOptions;
import io.stqp.output.ResultFiles;
import io.stqp.scenario.Grid;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** A program with a context of its own, and a serializer that knows none of our classes. */
public final class Host {
  private Host() {}

  public static void main(String[] args) {
    SparkConf settings =
        new SparkConf()
            .setMaster("local[2]")
            .setAppName("host")
            .set("spark.ui.enabled", "false")
            .set("spark.log.level", "ERROR")
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .set("spark.kryo.registrationRequired", "true");
    JavaSparkContext spark = new JavaSparkContext(settings);
    try (Engine here = Engine.create();
        Engine engine = Engine.builder().unitExecutor(new SparkUnitExecutor(spark)).build()) {
      spark.setJobGroup("mine", "studies");
      List<CompletableFuture<Boolean>> runs =
          IntStream.range(0, 6)
              .mapToObj(
                  seed ->
                      CompletableFuture.supplyAsync(
                          () -> json(engine, seed).equals(json(here, seed)),
                          work -> new Thread(work).start()))
              .toList();
      System.out.println(
          "six runs at once are the same as here: "
              + runs.stream().allMatch(CompletableFuture::join));
      System.out.println(
          "their jobs are in the host's group: "
              + (spark.statusTracker().getJobIdsForGroup("mine").length >= 6));

      AtomicBoolean stop = new AtomicBoolean();
      RunOptions options =
          RunOptions.defaults()
              .withCancellation(stop::get)
              .withListener(progress -> stop.set(true));
      System.out.println(
          "a cancelled run is partial: " + engine.run(scenario(0), options).partial());
      System.out.println(
          "archives for seven runs of six scenarios: " + spark.sc().listArchives().size());
      System.out.println("the context still counts to " + spark.sc().range(0, 3, 1, 2).count());

      spark.stop();
      try {
        engine.run(scenario(0));
      } catch (UncheckedIOException e) {
        System.out.println("after its end: " + e.getClass().getSimpleName());
      }
    }
  }

  private static String json(Engine engine, int seed) {
    return ResultFiles.json(engine.run(scenario(seed)));
  }

  private static Scenario scenario(int seed) {
    double[][] nominal = {{1, 0, 3}, {0, 1, 3}, {3, 3, 0.6}};
    return Scenario.builder()
        .seed(seed)
        .model(PluginSpec.of("goe").with("nominal", nominal).with("beta", 1))
        .counterpart(PluginSpec.of("cce").with("alpha", Grid.range(0.6, 0.9, 0.1)))
        .counterpart(PluginSpec.of("box"))
        .outOfSample(1000)
        .build();
  }
}

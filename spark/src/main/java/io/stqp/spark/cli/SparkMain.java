package io.stqp.spark.cli;

import com.google.common.base.Suppliers;
import io.stqp.cli.Main;
import io.stqp.spark.SparkUnitExecutor;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** The program {@code stqp}, with the units of its runs done on Spark. */
public final class SparkMain {
  private SparkMain() {}

  /** Takes the arguments of {@code stqp}. Spark stops the context when the program exits. */
  public static void main(String[] args) {
    if (SparkMain.class.getResource("/org/apache/spark/SparkConf.class") == null) {
      System.err.println(
          "error: this jar holds no Spark; start it with spark-submit, or use stqp.jar");
      System.exit(2);
    }
    SparkUnitExecutor executor = new SparkUnitExecutor(Suppliers.memoize(SparkMain::connect));
    Main.launch(settings -> settings.unitExecutor(executor), args);
  }

  private static JavaSparkContext connect() {
    return new JavaSparkContext(
        new SparkConf()
            .setIfMissing("spark.app.name", "stqp")
            // At INFO, several lines for each task would bury the progress and the results.
            .setIfMissing("spark.log.level", "WARN")
            // In the C locale Java cannot open a file whose name is not ASCII.
            .setIfMissing("spark.executorEnv.LC_ALL", "C.UTF-8"));
  }
}

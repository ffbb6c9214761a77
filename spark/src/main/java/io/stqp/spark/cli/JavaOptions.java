package io.stqp.spark.cli;

import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** Prints the options that Spark's own scripts give to Java, for {@code run-local}. */
public final class JavaOptions {
  private JavaOptions() {}

  /** Leaves out the Vector API, which only Spark's MLlib uses and of which Java warns. */
  public static void main(String[] args) {
    Stream.of(JavaModuleOptions.defaultModuleOptionArray())
        .filter(option -> !option.contains("incubator"))
        .forEach(System.out::println);
  }
}

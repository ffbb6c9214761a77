package io.stqp.spark.cli;

import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** Prints the options that Spark's own scripts give to Java, for {@code run-local}. */
public final class JavaOptions {
  private JavaOptions() {}

  /** Leaves out two of which Java warns. They serve only Spark's MLlib and Kerberos. */
  public static void main(String[] args) {
    Stream.of(JavaModuleOptions.defaultModuleOptionArray())
        .filter(option -> !option.contains("incubator") && !option.contains("sun.security.action"))
        .forEach(System.out::println);
  }
}

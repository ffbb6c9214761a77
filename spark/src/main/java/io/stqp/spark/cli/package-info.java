/** The program that {@code spark-submit} starts, and the nodes of {@code run-local}. */
@NullMarked
package io.stqp.spark.cli;

import org.jspecify.annotations.NullMarked;

/**
 * Has the units of a run done on Apache Spark. Start at {@link io.stqp.spark.SparkUnitExecutor}.
 */
@NullMarked
package io.stqp.spark;

import org.jspecify.annotations.NullMarked;

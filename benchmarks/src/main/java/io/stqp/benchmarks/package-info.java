/** The measurements behind the performance page. */
@NullMarked
package io.stqp.benchmarks;

import org.jspecify.annotations.NullMarked;

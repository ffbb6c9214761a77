/** Other solvers, behind the ordinary solver interface. */
@NullMarked
package io.stqp.benchmarks.peers;

import org.jspecify.annotations.NullMarked;

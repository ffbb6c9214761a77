/** Replicator dynamics. */
@NullMarked
package io.stqp.solvers.replicator;

import org.jspecify.annotations.NullMarked;

/** The split certificate and its branching, for minimisers with large supports. */
@NullMarked
package io.stqp.solvers.internal.split;

import org.jspecify.annotations.NullMarked;

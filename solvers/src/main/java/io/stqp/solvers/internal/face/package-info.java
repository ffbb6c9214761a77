/** The face search, for minimisers with small supports. */
@NullMarked
package io.stqp.solvers.internal.face;

import org.jspecify.annotations.NullMarked;

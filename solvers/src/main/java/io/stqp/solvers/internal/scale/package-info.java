/** Proofs at the scale of the best point, for matrices whose entries differ greatly in size. */
@NullMarked
package io.stqp.solvers.internal.scale;

import org.jspecify.annotations.NullMarked;

/** Faster proofs for matrices of special kinds, each of which is recognised from its entries. */
@NullMarked
package io.stqp.solvers.internal.structure;

import org.jspecify.annotations.NullMarked;

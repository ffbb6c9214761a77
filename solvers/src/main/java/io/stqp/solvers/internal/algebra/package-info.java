/** Dense kernels, shaped for the JIT and for early exits. */
@NullMarked
package io.stqp.solvers.internal.algebra;

import org.jspecify.annotations.NullMarked;

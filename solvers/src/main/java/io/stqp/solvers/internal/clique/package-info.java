/** The bitset search for clique matrices. */
@NullMarked
package io.stqp.solvers.internal.clique;

import org.jspecify.annotations.NullMarked;

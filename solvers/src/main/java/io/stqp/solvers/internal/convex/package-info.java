/** The active-set method, and proofs from convexity. */
@NullMarked
package io.stqp.solvers.internal.convex;

import org.jspecify.annotations.NullMarked;

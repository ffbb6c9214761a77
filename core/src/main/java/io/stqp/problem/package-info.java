/** The deterministic problem: a symmetric matrix, the simplex, and limits on the weights. */
@NullMarked
package io.stqp.problem;

import org.jspecify.annotations.NullMarked;

/** Solves under max-turnover, by problems that have none. See docs/turnover.md. */
@NullMarked
package io.stqp.solvers.internal.turnover;

import org.jspecify.annotations.NullMarked;

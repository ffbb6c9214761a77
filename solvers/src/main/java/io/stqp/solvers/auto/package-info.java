/** The exact solver, which chooses among the methods and shares the work between them. */
@NullMarked
package io.stqp.solvers.auto;

import org.jspecify.annotations.NullMarked;

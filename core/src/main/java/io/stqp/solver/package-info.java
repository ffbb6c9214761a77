/** The interface of solver plugins, and what a solve takes and gives. */
@NullMarked
package io.stqp.solver;

import org.jspecify.annotations.NullMarked;

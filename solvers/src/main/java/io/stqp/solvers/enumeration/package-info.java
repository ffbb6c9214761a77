/** Enumeration of all supports, as an independent check. */
@NullMarked
package io.stqp.solvers.enumeration;

import org.jspecify.annotations.NullMarked;

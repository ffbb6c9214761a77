/** Local search. */
@NullMarked
package io.stqp.solvers.internal.descent;

import org.jspecify.annotations.NullMarked;

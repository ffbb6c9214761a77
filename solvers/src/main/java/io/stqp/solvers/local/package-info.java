/** Local search from many starts. */
@NullMarked
package io.stqp.solvers.local;

import org.jspecify.annotations.NullMarked;

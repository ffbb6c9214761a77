/** What all methods share: the normalised matrix, the incumbent, the clock and the threads. */
@NullMarked
package io.stqp.solvers.internal.search;

import org.jspecify.annotations.NullMarked;

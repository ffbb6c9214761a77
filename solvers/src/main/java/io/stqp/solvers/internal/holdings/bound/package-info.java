/** The perspective bound of a node in the search over holdings. */
@NullMarked
package io.stqp.solvers.internal.holdings.bound;

import org.jspecify.annotations.NullMarked;

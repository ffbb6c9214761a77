/** Branch and bound under a limit on the number of holdings, and under buy-ins. */
@NullMarked
package io.stqp.solvers.internal.holdings;

import org.jspecify.annotations.NullMarked;

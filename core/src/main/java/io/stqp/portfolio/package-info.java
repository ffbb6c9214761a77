/** Portfolios: moments from returns, the mean-variance objective, and walk-forward backtests. */
@NullMarked
package io.stqp.portfolio;

import org.jspecify.annotations.NullMarked;

/** Readings of a table of prices or returns, their checks, and the health of the data. */
@NullMarked
package io.stqp.format.internal.series;

import org.jspecify.annotations.NullMarked;

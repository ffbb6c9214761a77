/** The results of a run as JSON and CSV files. */
@NullMarked
package io.stqp.output;

import org.jspecify.annotations.NullMarked;

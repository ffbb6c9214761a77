/**
 * Reads matrices, graphs, vectors and portfolio data from files as people save them. The form of a
 * file is detected from its content. A file that allows two readings is refused with the name of
 * the {@link io.stqp.format.ReadOptions} setting that decides.
 */
@NullMarked
package io.stqp.format;

import org.jspecify.annotations.NullMarked;

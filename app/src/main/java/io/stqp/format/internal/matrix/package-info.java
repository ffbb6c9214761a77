/** The formats of matrices, graphs and vectors. */
@NullMarked
package io.stqp.format.internal.matrix;

import org.jspecify.annotations.NullMarked;

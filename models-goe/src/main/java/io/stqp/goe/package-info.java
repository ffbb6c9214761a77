/** The model of a nominal matrix under Gaussian noise. */
@NullMarked
package io.stqp.goe;

import org.jspecify.annotations.NullMarked;

/** The interface of counterpart plugins, and the paper's two stochastic counterparts. */
@NullMarked
package io.stqp.counterpart;

import org.jspecify.annotations.NullMarked;

/** The shifted Wishart model. */
@NullMarked
package io.stqp.wishart;

import org.jspecify.annotations.NullMarked;

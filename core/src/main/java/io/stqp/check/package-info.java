/** Tests of a model: against observed matrices, and against its own sampler. */
@NullMarked
package io.stqp.check;

import org.jspecify.annotations.NullMarked;

/** Decisions for a quantile or a tail mean, under a model that is known by its draws alone. */
@NullMarked
package io.stqp.study.internal.sampled;

import org.jspecify.annotations.NullMarked;

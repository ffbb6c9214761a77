/** Linear algebra that models, checks and portfolios share. Not part of the public API. */
@NullMarked
package io.stqp.problem.internal;

import org.jspecify.annotations.NullMarked;

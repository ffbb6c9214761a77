/** Linear algebra that the built-in models and portfolios share. Not part of the public API. */
@NullMarked
package io.stqp.model.internal;

import org.jspecify.annotations.NullMarked;

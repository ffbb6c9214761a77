/** What the fits of the built-in models share. Not part of the public API. */
@NullMarked
package io.stqp.model.internal;

import org.jspecify.annotations.NullMarked;

/** How Guice puts an engine together. Nothing here or below is a promised interface. */
@NullMarked
package io.stqp.engine.internal;

import org.jspecify.annotations.NullMarked;

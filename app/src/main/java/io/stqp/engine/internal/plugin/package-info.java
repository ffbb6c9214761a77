/** Finds plugins in jars and on the class path, and guards every call into them. */
@NullMarked
package io.stqp.engine.internal.plugin;

import org.jspecify.annotations.NullMarked;

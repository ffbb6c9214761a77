/** The engine: the entry point for applications that solve problems and run scenarios. */
@NullMarked
package io.stqp.engine;

import org.jspecify.annotations.NullMarked;

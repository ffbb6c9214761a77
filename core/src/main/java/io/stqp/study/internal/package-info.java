/** The machinery of a study. It serves the engine and is not a promised interface. */
@NullMarked
package io.stqp.study.internal;

import org.jspecify.annotations.NullMarked;

/** The text of a scenario. This is not a promised interface. */
@NullMarked
package io.stqp.scenario.internal;

import org.jspecify.annotations.NullMarked;

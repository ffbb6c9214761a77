/** What the builder and the YAML form of a scenario share. Not a promised interface. */
@NullMarked
package io.stqp.scenario.internal;

import org.jspecify.annotations.NullMarked;

/** From YAML text to values that know their place, and from plain data back to text. */
@NullMarked
package io.stqp.scenario.internal.yaml;

import org.jspecify.annotations.NullMarked;

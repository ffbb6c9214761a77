/** What to run: the typed form of a scenario, its YAML form, and the JSON Schema of that. */
@NullMarked
package io.stqp.scenario;

import org.jspecify.annotations.NullMarked;

/** The keys of a scenario. To add one, start in {@link ScenarioKeys}. */
@NullMarked
package io.stqp.scenario.internal.keys;

import org.jspecify.annotations.NullMarked;

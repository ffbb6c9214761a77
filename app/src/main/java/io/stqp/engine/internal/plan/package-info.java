/** From a scenario to a plan, in the stages that {@link Planner} lists. */
@NullMarked
package io.stqp.engine.internal.plan;

import org.jspecify.annotations.NullMarked;

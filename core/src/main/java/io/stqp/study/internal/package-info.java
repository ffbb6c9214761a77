/**
 * The machinery of a study. It serves the engine and is not a promised interface.
 *
 * <p>One thread conducts: {@link StudyPhases} asks a {@link Dispatcher} for units and gathers their
 * results. Any thread of any process does the units, in {@link StudyUnits}.
 */
@NullMarked
package io.stqp.study.internal;

import org.jspecify.annotations.NullMarked;

/** From a plan to results: the runner, the units' executor, the journal and the checksums. */
@NullMarked
package io.stqp.engine.internal.run;

import org.jspecify.annotations.NullMarked;

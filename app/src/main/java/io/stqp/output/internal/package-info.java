/** What the writers of results and the commands share. This is not a promised interface. */
@NullMarked
package io.stqp.output.internal;

import org.jspecify.annotations.NullMarked;

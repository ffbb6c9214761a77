/** Writes into a user's folder without harm to what else is there. Not a promised interface. */
@NullMarked
package io.stqp.output.internal.folder;

import org.jspecify.annotations.NullMarked;

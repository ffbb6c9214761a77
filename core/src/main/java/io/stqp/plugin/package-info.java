/** What every plugin declares: a name, and its parameters as data. */
@NullMarked
package io.stqp.plugin;

import org.jspecify.annotations.NullMarked;

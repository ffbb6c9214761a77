/** From bytes to cells: containers, encodings, separators, numbers and dates. */
@NullMarked
package io.stqp.format.internal.text;

import org.jspecify.annotations.NullMarked;

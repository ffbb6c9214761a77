/** The command line. Its commands and outputs are promised; its classes are not. */
@NullMarked
package io.stqp.cli;

import org.jspecify.annotations.NullMarked;

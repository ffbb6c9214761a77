/** Robust and risk-averse counterparts. */
@NullMarked
package io.stqp.robust;

import org.jspecify.annotations.NullMarked;

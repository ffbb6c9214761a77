/** Reads lists of holdings, as people write them and as brokers save them. */
@NullMarked
package io.stqp.format.internal.holdings;

import org.jspecify.annotations.NullMarked;

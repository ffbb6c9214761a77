/** Writers and checks that other packages of the application share. Not part of the API. */
@NullMarked
package io.stqp.format.internal;

import org.jspecify.annotations.NullMarked;

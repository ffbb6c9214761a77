/** The means to declare a key once for reading, writing, the schema and the fingerprint. */
@NullMarked
package io.stqp.scenario.internal.form;

import org.jspecify.annotations.NullMarked;

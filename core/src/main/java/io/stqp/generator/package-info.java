/** Seeded families of test matrices. */
@NullMarked
package io.stqp.generator;

import org.jspecify.annotations.NullMarked;

/** The interface of distribution plugins: the location-scale triple, sampling and fitting. */
@NullMarked
package io.stqp.model;

import org.jspecify.annotations.NullMarked;

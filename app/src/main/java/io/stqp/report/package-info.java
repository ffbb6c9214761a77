/**
 * The report of a run: one HTML page that works offline, and the data of its figures as CSV. It
 * needs the optional dependencies {@code com.samskivert:jmustache} and {@code
 * org.webjars.npm:echarts}.
 */
@NullMarked
package io.stqp.report;

import org.jspecify.annotations.NullMarked;

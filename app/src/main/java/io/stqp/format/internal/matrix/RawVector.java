package io.stqp.format.internal.matrix;

import java.util.List;

/**
 * Finite numbers in one row or one column of a file.
 *
 * @param labels one for each number; empty if the file has none
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on once.
public record RawVector(double[] values, List<String> labels) {}

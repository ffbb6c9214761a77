package io.stqp.format.internal.series;

import java.util.List;

/** Simple returns as fractions, oldest first, with a value for every asset in every row. */
@SuppressWarnings("ArrayRecordComponent") // Handed on once, and too large to copy.
public record CompleteReturns(List<String> labels, List<String> dates, double[][] returns) {}

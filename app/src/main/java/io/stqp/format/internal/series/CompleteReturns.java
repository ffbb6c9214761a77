package io.stqp.format.internal.series;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Simple returns as fractions, oldest first, with a value for every asset on every date.
 *
 * @param columns one for each asset; each may be longer than the list of dates
 * @param daysPerRow the median distance of the dates, if the rows have any
 * @param description one line that says what was read
 */
public record CompleteReturns(
    List<String> labels,
    List<String> dates,
    List<double[]> columns,
    OptionalDouble daysPerRow,
    String description) {}

package io.stqp.format.internal.series;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Simple returns as fractions, oldest first, on one calendar.
 *
 * @param columns one for each asset, with NaN for a gap that was kept; each may be longer than the
 *     list of dates
 * @param benchmark its name and its returns, which have no gap
 * @param allLabels every name that the table has, selected or not
 * @param daysPerRow the median distance of the dates, if the rows have any
 * @param rowsPerYear how many such rows a year has
 * @param description one line that says what was read
 */
public record AlignedReturns(
    List<String> labels,
    List<String> dates,
    List<double[]> columns,
    Optional<Map.Entry<String, double[]>> benchmark,
    List<String> allLabels,
    OptionalDouble daysPerRow,
    OptionalDouble rowsPerYear,
    String description) {}

package io.stqp.format.internal.series;

import io.stqp.format.internal.text.Source;
import java.util.Arrays;

/**
 * The values of one asset in the order of their file.
 *
 * @param label empty if the file does not name the asset
 * @param column its number in the file if it has no name there, or else 0
 * @param values NaN where one is missing; the array may be longer than the timeline
 * @param lines the line of each value; empty if that is not known
 * @param declared whether the user has said that this is an asset
 */
@SuppressWarnings("ArrayRecordComponent")
record AssetSeries(
    String label,
    int column,
    Timeline timeline,
    double[] values,
    int[] lines,
    boolean declared,
    Reporter origin) {
  AssetSeries declaredAsset() {
    return new AssetSeries(label, column, timeline, values, lines, true, origin);
  }

  AssetSeries named(String name) {
    return new AssetSeries(name, column, timeline, values, lines, declared, origin);
  }

  /** Returns these rows alone, whose times are given. */
  AssetSeries inRows(int[] rows, Timeline times) {
    return new AssetSeries(
        label,
        column,
        times,
        Arrays.stream(rows).mapToDouble(row -> values[row]).toArray(),
        lines.length == 0 ? lines : Arrays.stream(rows).map(row -> lines[row]).toArray(),
        declared,
        origin);
  }

  /** Returns what a setting would call it. */
  String mention() {
    return column == 0 ? Source.quote(label) : "column " + column;
  }

  /** Returns the line of a value, or 0. */
  int line(int row) {
    return lines.length == 0 ? 0 : lines[row];
  }
}

package io.stqp.format.internal.series;

import io.stqp.format.TableSelection;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.ReadRequest;
import io.stqp.format.internal.text.Source;
import io.stqp.format.internal.text.WrittenDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;

/** Takes prices or returns from arrays. Nothing is guessed: every column is an asset. */
public final class SeriesInMemory {
  private SeriesInMemory() {}

  /** Checks the arrays, and treats their gaps and their health as those of a file. */
  public static AlignedReturns read(
      List<String> labels,
      List<String> dates,
      double[][] rows,
      SeriesKind kind,
      TableSelection selection,
      ReadRequest request) {
    Reporter reporter = new Reporter("the " + kind.name().toLowerCase(Locale.ROOT), request);
    if (rows.length == 0 || rows[0].length == 0) {
      throw reporter.fault("there are no values");
    }
    List<String> names = labels.isEmpty() ? Labels.numbers(rows[0].length) : labels;
    if (new HashSet<>(names).size() < names.size() || names.contains("")) {
      throw reporter.fault("the labels must be distinct and not empty");
    }
    Timeline timeline =
        dates.isEmpty()
            ? Timeline.numbered(rows.length, false)
            : timeline(dates, rows.length, reporter);
    double[][] columns = new double[names.size()][rows.length];
    for (int row = 0; row < rows.length; row++) {
      if (rows[row].length != names.size()) {
        throw reporter.fault(
            "row "
                + (row + 1)
                + " has "
                + Source.count(rows[row].length, "value")
                + " for "
                + Source.count(names.size(), "asset"));
      }
      for (int asset = 0; asset < names.size(); asset++) {
        if (Double.isInfinite(rows[row][asset])) {
          throw reporter.fault(
              "row "
                  + (row + 1)
                  + " of "
                  + Source.quote(names.get(asset))
                  + " is infinite; NaN marks a missing value");
        }
        columns[asset][row] = rows[row][asset];
      }
    }
    List<AssetSeries> series = new ArrayList<>();
    for (int asset = 0; asset < names.size(); asset++) {
      series.add(
          new AssetSeries(
              names.get(asset), 0, timeline, columns[asset], new int[0], true, reporter));
    }
    return Alignment.of(series, kind, selection, reporter);
  }

  private static Timeline timeline(List<String> dates, int rows, Reporter reporter) {
    if (dates.size() != rows) {
      throw reporter.fault("there are " + dates.size() + " dates for " + rows + " rows");
    }
    if (dates.stream().allMatch(date -> date.matches("\\d{1,7}"))) {
      return new Timeline(
          dates.stream().mapToLong(Long::parseLong).toArray(), Timeline.Precision.NUMBER);
    }
    WrittenDate[] cells = new WrittenDate[rows];
    for (int row = 0; row < rows; row++) {
      WrittenDate date = WrittenDate.parse(dates.get(row));
      if (date == null || !date.isPlain()) {
        throw reporter.fault("row " + (row + 1) + ": " + DateReadings.complaint(dates.get(row)));
      }
      cells[row] = date;
    }
    WrittenDates written = new WrittenDates(cells, reporter.request());
    List<DateReading> readings = written.propose();
    if (readings.isEmpty()) {
      throw reporter.fault(
          "row "
              + (written.furthestRow() + 1)
              + ": "
              + DateReadings.complaint(dates.get(written.furthestRow())));
    }
    return readings.get(0).timeline();
  }
}

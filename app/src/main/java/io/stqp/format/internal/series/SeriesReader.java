package io.stqp.format.internal.series;

import io.stqp.format.internal.text.ReadRequest;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import io.stqp.format.internal.text.Table;
import io.stqp.problem.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The way from files of prices or returns to complete rows of returns. */
public final class SeriesReader {
  private SeriesReader() {}

  /** Reads one table, or several that are joined by their dates. */
  public static CompleteReturns read(List<Path> files, SeriesKind kind, ReadRequest request) {
    if (files.isEmpty()) {
      throw new InvalidInputException("the list of files is empty");
    }
    if (files.size() == 1) {
      return Source.read(
          files.get(0),
          request,
          source -> Table.read(source, (same, table) -> read(same, table, kind)));
    }
    Map<String, List<String>> warned = new LinkedHashMap<>();
    List<List<AssetSeries>> tables = new ArrayList<>();
    for (Path file : files) {
      ReadRequest collecting =
          new ReadRequest(
              request.settings(),
              warning ->
                  warned
                      .computeIfAbsent(
                          warning.substring(file.toString().length()), key -> new ArrayList<>())
                      .add(String.valueOf(file.getFileName())),
              request.notes());
      tables.add(
          Source.read(
              file,
              collecting,
              source -> Table.read(source, (same, table) -> TableReading.read(same, table, kind))));
    }
    warned.forEach(
        (warning, names) ->
            request.warnings().accept(nameAll(names.get(0), names.size()) + warning));
    Reporter reporter =
        new Reporter(nameAll(String.valueOf(files.get(0).getFileName()), files.size()), request);
    return complete(join(files, tables), kind, reporter);
  }

  /** Reads a table that is open. */
  public static CompleteReturns read(Source source, Table table, SeriesKind kind)
      throws IOException {
    List<AssetSeries> series = new ArrayList<>();
    for (AssetSeries one : TableReading.read(source, table, kind)) {
      series.add(one.label().isEmpty() ? one.named(Integer.toString(series.size() + 1)) : one);
    }
    return complete(series, kind, Reporter.of(source));
  }

  static CompleteReturns complete(List<AssetSeries> series, SeriesKind kind, Reporter reporter) {
    series.forEach(one -> requirePossible(one, kind));
    warnOfDisorder(series);
    Panel panel = Panel.of(series, reporter);
    if (kind == SeriesKind.PRICES) {
      Set<String> declared =
          series.stream()
              .filter(AssetSeries::declared)
              .map(AssetSeries::label)
              .collect(Collectors.toSet());
      Map<String, String> mentions =
          series.stream()
              .collect(
                  Collectors.toMap(
                      AssetSeries::label, AssetSeries::mention, (first, again) -> first));
      IntFunction<String> names = column -> mentions.getOrDefault(panel.labels().get(column), "");
      Brackets.check(new Neighbours(panel, declared), names, reporter);
      Kinship.check(new Neighbours(panel, declared), names, reporter);
      Health.checkLevels(panel, reporter);
    }
    Returns rows = new Returns(panel, reporter);
    CompleteReturns returns = kind == SeriesKind.PRICES ? rows.fromPrices() : rows.fromReturns();
    Health.check(returns, kind, reporter);
    return returns;
  }

  /** A file with one asset is named after itself, unless its heading is a name of its own. */
  private static List<AssetSeries> join(List<Path> files, List<List<AssetSeries>> tables) {
    Map<String, Long> uses =
        tables.stream()
            .filter(table -> table.size() == 1)
            .collect(Collectors.groupingBy(table -> table.get(0).label(), Collectors.counting()));
    List<AssetSeries> joined = new ArrayList<>();
    for (int k = 0; k < files.size(); k++) {
      AssetSeries first = tables.get(k).get(0);
      if (!first.timeline().precision().isCalendar()) {
        throw first
            .origin()
            .fault("the rows have no full dates, by which they could be joined with other files");
      }
      boolean unnamed = first.label().isEmpty() || QuoteField.named(first.label()) != null;
      if (tables.get(k).size() == 1 && (unnamed || uses.getOrDefault(first.label(), 0L) > 1)) {
        joined.add(first.named(stem(files, k)).declaredAsset());
      } else if (first.label().isEmpty()) {
        throw first
            .origin()
            .fault(
                "the table has several columns of values and no names for them; add a header, or "
                    + ReadSetting.VALUE_COLUMN.remedy());
      } else {
        joined.addAll(tables.get(k));
      }
    }
    return joined;
  }

  /** Returns a file's name without its endings, or its folder's if all files are called alike. */
  private static String stem(List<Path> files, int index) {
    Path file = files.get(index);
    Path folder = file.getParent();
    boolean alike =
        files.stream().allMatch(other -> Objects.equals(other.getFileName(), file.getFileName()));
    return alike && folder != null
        ? String.valueOf(folder.getFileName())
        : String.valueOf(file.getFileName())
            .replaceFirst("(?i)(?<=.)(\\.(csv|tsv|txt|dat|prn|xlsx|xlsm))?(\\.(gz|zip))?$", "");
  }

  private static String nameAll(String first, int count) {
    return count == 1 ? first : first + " and " + Source.count(count - 1, "more file");
  }

  private static void requirePossible(AssetSeries series, SeriesKind kind) {
    Timeline timeline = series.timeline();
    for (int row = 0; row < timeline.times().length; row++) {
      double value = series.values()[row];
      if (kind == SeriesKind.PRICES ? value <= 0 : value < -1) {
        String asset = Source.quote(series.label());
        long time = timeline.times()[row];
        String when =
            time == Timeline.NONE
                ? ""
                : (timeline.precision() == Timeline.Precision.NUMBER ? " in row " : " on ")
                    + timeline.precision().label(time);
        throw series
            .origin()
            .fault(
                series.line(row),
                kind == SeriesKind.PRICES
                    ? "the price of "
                        + asset
                        + when
                        + " is "
                        + value
                        + ", but must be positive; leave an unknown price empty, and give a table of returns as returns; if this is no asset, "
                        + ReadSetting.IGNORE_COLUMNS.remedy()
                        + ", or value-column if the columns are fields of one"
                    : asset
                        + " loses more than 100 %"
                        + when
                        + "; write returns as fractions, or in percent and "
                        + ReadSetting.PERCENT.remedy("true"));
      }
    }
  }

  /** A row out of place is as likely a mistyped date. */
  private static void warnOfDisorder(List<AssetSeries> series) {
    Set<Timeline> seen = new HashSet<>();
    for (AssetSeries one : series) {
      if (seen.add(one.timeline())) {
        if (one.timeline().isMonotone()) {
          continue;
        }
        Rhythm rhythm = Rhythm.of(one.timeline());
        long[] times = one.timeline().times();
        for (int row = 1; row < times.length && rhythm.reversals() > 0; row++) {
          if (times[row] != Timeline.NONE
              && times[row - 1] != Timeline.NONE
              && times[row] != times[row - 1]
              && times[row] < times[row - 1] != rhythm.backwards()) {
            one.origin()
                .warn(
                    "the rows are not in time order and were sorted: "
                        + one.timeline().precision().label(times[row])
                        + " follows "
                        + one.timeline().precision().label(times[row - 1]));
            return;
          }
        }
      }
    }
  }
}

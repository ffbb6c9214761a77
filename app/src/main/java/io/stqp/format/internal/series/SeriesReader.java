package io.stqp.format.internal.series;

import io.stqp.format.TableSelection;
import io.stqp.format.internal.text.ReadRequest;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import io.stqp.format.internal.text.Table;
import io.stqp.problem.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The way from files of prices or returns to returns on one calendar. */
public final class SeriesReader {
  private SeriesReader() {}

  /** Reads one table, or several that are joined by their dates. */
  public static AlignedReturns read(
      List<Path> files, SeriesKind kind, TableSelection selection, ReadRequest settings) {
    ReadRequest request = settings.sparing(selection.benchmark());
    if (files.isEmpty()) {
      throw new InvalidInputException("the list of files is empty");
    }
    if (files.size() == 1) {
      return Source.read(
          files.get(0),
          request,
          source -> Table.read(source, (same, table) -> read(same, table, kind, selection)));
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
              request.notes(),
              request.spared());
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
    return Alignment.of(join(files, tables), kind, selection, reporter);
  }

  /** Reads a table that is open. */
  private static AlignedReturns read(
      Source source, Table table, SeriesKind kind, TableSelection selection) throws IOException {
    List<AssetSeries> series = new ArrayList<>();
    for (AssetSeries one : TableReading.read(source, table, kind)) {
      series.add(one.label().isEmpty() ? one.named(Integer.toString(series.size() + 1)) : one);
    }
    return Alignment.of(series, kind, selection, Reporter.of(source));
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
    Path folder = file.toAbsolutePath().normalize().getParent();
    boolean alike =
        files.stream().allMatch(other -> Objects.equals(other.getFileName(), file.getFileName()));
    return alike && folder != null && folder.getFileName() != null
        ? String.valueOf(folder.getFileName())
        : String.valueOf(file.getFileName())
            .replaceFirst("(?i)(?<=.)(\\.(csv|tsv|txt|dat|prn|xlsx|xlsm))?(\\.(gz|zip))?$", "");
  }

  private static String nameAll(String first, int count) {
    return count == 1 ? first : first + " and " + Source.count(count - 1, "more file");
  }
}

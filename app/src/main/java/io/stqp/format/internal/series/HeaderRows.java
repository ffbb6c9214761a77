package io.stqp.format.internal.series;

import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import io.stqp.format.internal.text.WrittenDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the row of a header that names the assets, among rows of currencies, codes and fields. */
final class HeaderRows {
  private final ColumnTable table;
  private final List<Column> assets;
  private final int height;

  HeaderRows(ColumnTable table, List<Column> assets) {
    this.table = table;
    this.assets = assets;
    this.height = table.columns().get(0).headings().size();
  }

  /** Returns a row's cells. A merged heading is stored only in the first of its columns. */
  Map<Column, String> merged(int row) {
    Map<Column, String> cells = new HashMap<>();
    String last = "";
    for (Column column : table.columns()) {
      String text = column.headings().get(row);
      last = text.isEmpty() || text.startsWith("Unnamed: ") ? last : text;
      cells.put(column, last);
    }
    return cells;
  }

  /**
   * Returns the asset of each column, or nothing if no row beside those of the fields has it.
   *
   * @param most how many assets the fields allow
   */
  Map<Column, String> assetsAboveFields(List<Integer> fieldRows, long most) {
    Map<Column, String> best = Map.of();
    double bestScore = 0;
    for (int row = 0; row < height; row++) {
      Map<Column, String> cells = merged(row);
      List<String> names = assets.stream().map(column -> cells.getOrDefault(column, "")).toList();
      double score = new HashSet<>(names).size() + merit(row, names) / 10;
      boolean onlyHeadsDates = names.stream().allMatch(Headings::suggestsDates);
      if (!fieldRows.contains(row)
          && !names.contains("")
          && !onlyHeadsDates
          && new HashSet<>(names).size() <= most
          && score >= bestScore) {
        best = cells;
        bestScore = score;
      }
    }
    return best;
  }

  /** Returns a distinct label for each asset, or none if the table does not name them. */
  List<String> labels() {
    List<String> row = bestRow();
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < assets.size(); i++) {
      String label = assets.get(i).label();
      labels.add(label == null ? row.get(i) : label);
    }
    boolean onlyFields =
        labels.size() > 1
            && labels.stream().allMatch(label -> QuoteField.named(label) != null)
            && new HashSet<>(labels).size() == 1;
    if (onlyFields || labels.stream().allMatch(String::isEmpty)) {
      return List.of();
    }
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < labels.size(); i++) {
      if (labels.get(i).isEmpty()) {
        throw table
            .source()
            .fault(
                "the label of column "
                    + assets.get(i).number()
                    + " is empty; name it, "
                    + ReadSetting.VALUE_COLUMN.remedy("the field to keep")
                    + ", or "
                    + ReadSetting.IGNORE_COLUMNS.remedy());
      }
      if (!seen.add(labels.get(i))) {
        throw table
            .source()
            .fault(
                "two columns have the label "
                    + Source.quote(labels.get(i))
                    + "; if they are fields of one asset, "
                    + ReadSetting.VALUE_COLUMN.remedy()
                    + "; to leave them out, "
                    + ReadSetting.IGNORE_COLUMNS.remedy());
      }
    }
    return labels;
  }

  /** Prefers a row with a name for each asset, then one without repeats, then the lowest. */
  private List<String> bestRow() {
    List<String> best = assets.stream().map(column -> "").toList();
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < height; row++) {
      int at = row;
      List<String> own = assets.stream().map(column -> column.headings().get(at)).toList();
      // With a date column for each asset, the name often stands above the dates.
      Map<Column, String> cells = merged(row);
      List<String> filled = assets.stream().map(column -> cells.getOrDefault(column, "")).toList();
      List<String> names =
          assets.size() > 1 && new HashSet<>(filled).size() == filled.size() ? filled : own;
      long distinct = names.stream().filter(name -> !name.isEmpty()).distinct().count();
      double score = 10.0 * distinct + merit(row, names);
      if (distinct > 0 && score >= bestScore) {
        best = names;
        bestScore = score;
      }
    }
    return best;
  }

  /** Rates a row as the one of the names, between −9 and 2. */
  private double merit(int row, List<String> names) {
    String corner = table.columns().get(0).headings().get(row);
    boolean facts =
        names.stream().allMatch(Headings::isCurrency)
            || names.stream().allMatch(name -> Numbers.isNumber(name) || WrittenDate.isDate(name));
    boolean fields = names.stream().allMatch(name -> QuoteField.named(name) != null);
    boolean headsNames =
        Headings.suggestsDates(corner)
            || Labels.fold(corner)
                .matches("ticker|symbol|(series)?(name|title)|titre|desc(ription)?");
    facts |=
        Labels.fold(corner)
            .matches("unite?s?|einheit|l?source|currency|region|country|frequency|status");
    return (headsNames ? 2 : 0) - (facts ? 3 : 0) - (fields ? 6 : 0);
  }
}

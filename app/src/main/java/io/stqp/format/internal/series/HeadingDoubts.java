package io.stqp.format.internal.series;

import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Warns where headings suggest, without proving, that some assets are figures of others. */
final class HeadingDoubts {
  private HeadingDoubts() {}

  static void warn(ColumnTable table, List<Column> assets, SeriesKind kind) {
    warnOfALoneField(table, assets, kind);
    warnOfDerivedNames(table, assets);
  }

  /** Beside a column called Close, the others are likelier figures of that asset than assets. */
  private static void warnOfALoneField(ColumnTable table, List<Column> assets, SeriesKind kind) {
    boolean alike =
        assets.stream()
                .map(column -> column.heading().replaceFirst("[ _.].*", ""))
                .distinct()
                .count()
            == 1;
    List<Column> fields = new ArrayList<>();
    for (Column column : assets) {
      // Among headings that all start alike, as "Copper Settlement" and "Copper Stock", the end
      // counts.
      JoinedHeading joined =
          alike
              ? JoinedHeading.fieldLast(column.heading(), part -> QuoteField.named(part) != null)
              : null;
      QuoteField field =
          QuoteField.named(
              joined == null
                  ? column.heading().replaceFirst("(?<=[a-z]) ?(USD|EUR|GBP)$", "")
                  : joined.field());
      if (field != null
          && field != QuoteField.LEVEL
          && QuoteField.wanted(kind).contains(field)
          && column.label() == null
          && !column.isDeclared()) {
        fields.add(column);
      }
    }
    if (fields.size() == 1 && assets.size() > 1) {
      table
          .source()
          .warn(
              Source.quote(fields.get(0).heading())
                  + " names a field, but the columns beside it were read as other assets; if they describe the same one, "
                  + ReadSetting.VALUE_COLUMN.remedy(Source.quote(fields.get(0).heading())));
    }
  }

  /** "AAA Drawdown" and "BBB Drawdown" beside AAA and BBB are hardly assets. */
  private static void warnOfDerivedNames(ColumnTable table, List<Column> assets) {
    Set<String> headings = assets.stream().map(Column::heading).collect(Collectors.toSet());
    Map<String, List<Column>> byAddition = new LinkedHashMap<>();
    for (Column column : assets) {
      JoinedHeading joined = JoinedHeading.fieldFirst(column.heading(), headings::contains);
      JoinedHeading parts =
          joined == null ? JoinedHeading.fieldLast(column.heading(), headings::contains) : joined;
      if (parts != null && !column.isDeclared()) {
        // The part that is split off is the other asset here, and the rest is what was added.
        byAddition.computeIfAbsent(parts.asset(), addition -> new ArrayList<>()).add(column);
      }
    }
    List<Column> derived =
        byAddition.values().stream()
            .filter(group -> group.size() > 1 || assets.size() == 2)
            .flatMap(List::stream)
            .toList();
    if (!derived.isEmpty()) {
      table
          .source()
          .warn(
              "read as assets, though named after others: "
                  + Phrases.list(derived, Column::name)
                  + "; to leave out a figure, "
                  + ReadSetting.IGNORE_COLUMNS.remedy());
    }
  }
}

package io.stqp.format.internal.series;

import io.stqp.format.internal.series.RowShapes.Content;
import io.stqp.format.internal.text.DecimalMark;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import io.stqp.format.internal.text.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads one table: gives every column a role, and returns the series of those that are assets. Long
 * tables and those with the dates across are first rearranged to have a column for each asset.
 */
final class TableReading {
  private final Source source;
  private final SeriesKind kind;
  private final DecimalMark decimalMark;
  private final ColumnSettings settings;
  private ColumnTable table;

  /** The field that the user asks for, until some heading has it. */
  private @Nullable String unmatchedField;

  private List<Column> strangers = List.of();

  private TableReading(Source source, Table cells, SeriesKind kind) throws IOException {
    this.source = source;
    this.kind = kind;
    this.settings = new ColumnSettings(source);
    this.unmatchedField = source.request().get(ReadSetting.VALUE_COLUMN);
    List<Row> preview = cells.preview();
    RowShapes shapes = new RowShapes(source, preview);
    TableTop top = new TableTop(source, preview, shapes);
    this.decimalMark = cells.startData(top.start());
    List<Column> columns = top.columns();
    this.table = new ColumnTable(source, top.titles(), columns, 0, new int[0]);
    source.note(
        "header",
        top.header().isEmpty()
            ? "none"
            : (top.header().size() == 1 ? "line " : "lines ")
                + Phrases.list(top.header(), row -> "" + row.line()));
    List<Row> first = preview.subList(top.start(), preview.size());
    int margin = columns.get(0).number();
    settings.apply(table);
    chooseFields(
        column -> shapes.holdsValues(column.number() - margin),
        column ->
            shapes.usual(column.number() - margin) == Content.EMPTY
                && first.stream()
                    .noneMatch(row -> Numbers.isNumber(row, column.number() - margin)));
    this.table = new TableBody(source, shapes, top, decimalMark, columns).read(cells);
    source.note("decimal mark", decimalMark.word());
  }

  static List<AssetSeries> read(Source source, Table cells, SeriesKind kind) throws IOException {
    return new TableReading(source, cells, kind).assets();
  }

  private List<AssetSeries> assets() {
    table = MergedCells.fillDown(table);
    ColumnTable turned = DatesAcross.turn(table);
    ColumnTable unstacked = MonthsAcross.unstack(Objects.requireNonNullElse(turned, table));
    if (unstacked != null || turned != null) {
      rearrange(Objects.requireNonNullElse(unstacked, turned));
    }
    DateColumns dates = new DateColumns(table);
    Timeline timeline =
        Objects.requireNonNullElseGet(dates.timeline(), () -> RowOrder.of(table, kind));
    LongTable stacked = turned == null ? LongTable.find(table, timeline) : null;
    if (stacked != null) {
      source.note("layout", "a row for each date and name");
      dates.warnOfUnused();
      ColumnTable widened = stacked.widen(kind, strangers, decimalMark);
      noteRoles(Map.of());
      rearrange(widened);
      Timeline shared = stacked.wideTimeline();
      return series(candidates(), column -> shared);
    }
    if (!table.isRearranged()) {
      source.note("layout", "a column for each asset");
    }
    if (dates.timeline() == null) {
      refuseStackedNames(timeline);
    }
    List<Column> candidates = candidates();
    new NonAssets(table, kind, timeline).leaveOut(candidates);
    List<Column> assets = requireAny(candidates.stream().filter(Column::isFree).toList());
    HeadingDoubts.warn(table, assets, kind);
    if (dates.timeline() == null) {
      return series(assets, column -> timeline);
    }
    Map<Column, Column> datesOf = dates.datesOf(assets);
    dates.warnOfUnused();
    return series(assets, column -> dates.timeline(Objects.requireNonNull(datesOf.get(column))));
  }

  private void rearrange(ColumnTable wide) {
    table = wide;
    strangers = List.of();
    settings.apply(table);
    chooseFields(column -> column.firstWord() < 0, column -> column.numbers() == 0);
  }

  private void chooseFields(Predicate<Column> holdsValues, Predicate<Column> isBlank) {
    List<Column> candidates =
        table.free().stream()
            .filter(
                column ->
                    !column.isDeclared()
                        && !(column.heading().length() > 3
                            && Headings.insistsOnDates(column.heading())))
            .filter(
                column ->
                    holdsValues.test(column)
                        || QuoteField.named(column.heading()) == QuoteField.VOLUME)
            .toList();
    if (!candidates.isEmpty()) {
      QuoteFields.Choice choice =
          new QuoteFields(table, candidates, kind, isBlank).choose(unmatchedField);
      strangers = choice.strangers();
      unmatchedField = choice.settingMatched() ? null : unmatchedField;
    }
  }

  /** Returns the free columns of numbers that the headings have not ruled out. */
  private List<Column> candidates() {
    settings.warnOfUnmatched();
    if (unmatchedField != null) {
      throw table.unknown(ReadSetting.VALUE_COLUMN, unmatchedField);
    }
    List<Column> others = strangers.stream().filter(Column::isFree).toList();
    boolean chosen = source.request().get(ReadSetting.VALUE_COLUMN) != null;
    others.stream()
        .filter(column -> chosen || Headings.isUnnamed(column))
        .forEach(column -> column.assign("left out: another field"));
    table.leaveOut(
        others.stream().filter(Column::isFree).toList(),
        "standing beside the fields of a quote",
        "; to keep an asset, " + ReadSetting.ASSET_COLUMNS.remedy());
    NonAssets.leaveOutText(table, table.free(), decimalMark);
    return requireAny(table.free());
  }

  private List<Column> requireAny(List<Column> assets) {
    if (assets.isEmpty()) {
      throw source.fault(
          "the table has no column of prices or returns: "
              + Phrases.list(table.columns(), column -> column.name() + " is " + column.role()));
    }
    return assets;
  }

  /** Without dates, nothing says which rows of two names belong together. */
  private void refuseStackedNames(Timeline timeline) {
    long values =
        table.free().stream()
            .filter(column -> column.firstWord() < 0 && !strangers.contains(column))
            .count();
    for (Column column : table.free()) {
      int names = column.firstWord() < 0 ? 0 : column.variety();
      if ((values == 1 || Headings.suggestsNames(column))
          && names > 1
          && 3 * names <= timeline.times().length
          && source.request().get(ReadSetting.LAYOUT) == null) {
        throw source.fault(
            column.name()
                + " repeats a few names, but no column dates the rows; "
                + "write the dates like 2024-01-31, or "
                + ReadSetting.DATE_COLUMN.remedy()
                + "; if the rows are all of the same assets, "
                + ReadSetting.LAYOUT.remedy("wide"));
      }
    }
  }

  private List<AssetSeries> series(List<Column> assets, Function<Column, Timeline> timelines) {
    List<String> labels = new HeaderRows(table, assets).labels();
    MonthsAcross.refuseAsAssets(table, assets);
    if (kind == SeriesKind.RETURNS) {
      Units.toFractions(table, assets);
    } else {
      source.note("units", "prices");
    }
    List<AssetSeries> series = new ArrayList<>();
    Map<Column, String> named = new HashMap<>();

    for (int i = 0; i < assets.size(); i++) {
      Column column = assets.get(i);
      String label = labels.isEmpty() ? "" : labels.get(i);
      series.add(
          new AssetSeries(
              label,
              label.isEmpty() ? column.number() : 0,
              timelines.apply(column),
              column.values(),
              table.lines(),
              column.isDeclared(),
              Reporter.of(source)));
      named.put(column, label.isEmpty() ? "asset" : "asset " + Source.quote(label));
    }
    if (!table.isRearranged()) {
      noteRoles(named);
    }
    return series;
  }

  private void noteRoles(Map<Column, String> assets) {
    for (Column column : table.columns()) {
      source.note(
          column.name(),
          Objects.requireNonNullElse(column.role(), assets.getOrDefault(column, "")));
    }
  }
}

package io.stqp.format.internal.series;

import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one column for each asset where the headings name several of its fields. It looks at
 * headings alone, so that the other fields need not be read at all.
 */
final class QuoteFields {
  /**
   * What is left to decide.
   *
   * @param strangers columns beside the chosen field, which hold no asset but may hold dates or
   *     names
   * @param settingMatched whether a heading has the field that the user asks for
   */
  record Choice(List<Column> strangers, boolean settingMatched) {}

  private record Quote(Column column, String asset, @Nullable QuoteField field) {}

  private final ColumnTable table;
  private final List<Column> candidates;
  private final List<QuoteField> wanted;
  private final Predicate<Column> isBlank;

  /**
   * Prepares the choice.
   *
   * @param candidates the columns that may hold values
   * @param isBlank tells whether a column seems to be without any
   */
  QuoteFields(
      ColumnTable table, List<Column> candidates, SeriesKind kind, Predicate<Column> isBlank) {
    this.table = table;
    this.candidates = candidates;
    this.wanted = QuoteField.wanted(kind);
    this.isBlank = isBlank;
  }

  /**
   * Leaves out the fields that are not wanted, and labels the others.
   *
   * @param chosen the field that the user asks for
   */
  Choice choose(@Nullable String chosen) {
    if (chosen != null) {
      return takeChosen(chosen);
    }
    int headerRows = table.columns().get(0).headings().size();
    List<Integer> fieldRows = new ArrayList<>();
    for (int row = 0; row < headerRows; row++) {
      if (namesFields(row)) {
        fieldRows.add(row);
      }
    }
    if (fieldRows.isEmpty() || candidates.size() == 1) {
      takeFromJoinedHeadings();
      return new Choice(List.of(), false);
    }
    return new Choice(takeFromRows(fieldRows), false);
  }

  private Choice takeChosen(String chosen) {
    Predicate<String> isChosen = part -> Labels.fold(part).equals(Labels.fold(chosen));
    Set<Column> called = new HashSet<>(table.called(chosen));
    // A merged heading above the names stands for all its columns.
    for (int row = 0; row < table.columns().get(0).headings().size() - 1; row++) {
      new HeaderRows(table, candidates)
          .merged(row)
          .forEach(
              (column, text) -> {
                if (!text.isEmpty() && isChosen.test(text)) {
                  called.add(column);
                }
              });
    }
    List<Column> others = new ArrayList<>();
    for (Column column : candidates) {
      boolean named = called.contains(column);
      for (int row = 0; called.isEmpty() && !named && row < column.headings().size(); row++) {
        String heading = column.headings().get(row);
        JoinedHeading joined = JoinedHeading.fieldLast(heading, isChosen);
        joined = joined == null ? JoinedHeading.fieldFirst(heading, isChosen) : joined;
        if (joined != null) {
          column.label(joined.asset());
          named = true;
        }
      }
      if (!named) {
        others.add(column);
      }
    }
    boolean matched = others.size() < candidates.size();
    return new Choice(matched ? others : List.of(), matched);
  }

  /** LOW, OPEN and NAV are tickers too, so one word alone does not make a row of fields. */
  private boolean namesFields(int row) {
    List<String> cells =
        candidates.stream()
            .map(column -> column.headings().get(row))
            .filter(cell -> !cell.isEmpty())
            .toList();
    List<QuoteField> fields =
        cells.stream().map(QuoteField::named).filter(Objects::nonNull).toList();
    if (bracketsNameAssets(cells)) {
      return false;
    }
    boolean tickers = cells.stream().allMatch(cell -> cell.matches("[A-Z.]{1,5}"));
    boolean sure =
        fields.stream()
            .anyMatch(field -> isSurePrice(field) && !(tickers && field == QuoteField.NAV));
    if (fields.size() == cells.size()) {
      // Portfolios sorted into Low, Mid and High are assets.
      return sure || (fields.size() > 1 && !wanted.contains(QuoteField.RETURN));
    }
    return sure && fields.size() > 1 && 8 * fields.size() >= cells.size();
  }

  /**
   * In "Close (USD)" the brackets hold a unit, but beside "Close (AAA)" and "Close (BBB)" a name.
   */
  private boolean bracketsNameAssets(List<String> headings) {
    List<String> prices =
        headings.stream()
            .filter(text -> text.matches(".*[)\\]]") && isSurePrice(QuoteField.named(text)))
            .distinct()
            .toList();
    return prices.stream().map(QuoteField::word).distinct().count() < prices.size();
  }

  private List<Column> takeFromRows(List<Integer> fieldRows) {
    HeaderRows header = new HeaderRows(table, candidates);
    Map<Column, QuoteField> fields = new HashMap<>();
    for (int row : fieldRows) {
      header
          .merged(row)
          .forEach((column, text) -> fields.computeIfAbsent(column, key -> QuoteField.named(text)));
    }
    Map<Column, String> assets =
        new HeaderRows(table, candidates.stream().filter(fields::containsKey).toList())
            .assetsAboveFields(
                fieldRows, fields.values().stream().filter(wanted::contains).count());
    List<Quote> quotes = new ArrayList<>();
    List<Column> strangers = new ArrayList<>();
    for (Column column : candidates) {
      QuoteField field = fields.get(column);
      if (field == null) {
        strangers.add(column);
      } else {
        quotes.add(new Quote(column, assets.getOrDefault(column, ""), field));
      }
    }
    if (quotes.stream().noneMatch(quote -> wanted.contains(quote.field()))) {
      throw table
          .source()
          .fault(
              Phrases.list(candidates, Column::name)
                  + " are fields of a quote, but none is its close; "
                  + ReadSetting.VALUE_COLUMN.remedy()
                  + ", or if they are assets "
                  + ReadSetting.ASSET_COLUMNS.remedy());
    }
    List<Quote> left = new ArrayList<>();
    byAsset(quotes).values().forEach(group -> left.addAll(unwanted(group)));
    quotes.forEach(quote -> quote.column().label(quote.asset()));
    leaveOut(quotes, left);
    return strangers;
  }

  /** Handles headings such as AAPL.Close and Volume_AAPL, and a lone Volume among tickers. */
  private void takeFromJoinedHeadings() {
    List<Quote> quotes = splitHeadings();
    List<Quote> left = new ArrayList<>();
    byAsset(quotes)
        .forEach(
            (asset, group) -> {
              boolean priced = group.stream().anyMatch(quote -> isSurePrice(quote.field()));
              if (priced && !asset.isEmpty()) {
                left.addAll(unwanted(group));
              } else if (group.size() < quotes.size()
                  || group.stream().anyMatch(quote -> quote.field() == null)) {
                group.stream()
                    .filter(
                        quote -> (asset.isEmpty() || group.size() > 1) && isTradingFigure(quote))
                    .forEach(left::add);
              }
            });
    if (left.stream().anyMatch(quote -> !quote.asset().isEmpty())) {
      quotes.stream()
          .filter(quote -> !quote.asset().isEmpty() && isSurePrice(quote.field()))
          .forEach(quote -> quote.column().label(quote.asset()));
    }
    leaveOut(quotes, left);
  }

  private boolean isSurePrice(@Nullable QuoteField field) {
    return field != null && field != QuoteField.LEVEL && wanted.contains(field);
  }

  /** "Low Vol" is a kind of fund and VOL a ticker, but no asset is called Volume. */
  private boolean isTradingFigure(Quote quote) {
    String heading = Labels.fold(quote.column().heading());
    if (heading.endsWith("marketvalue") || heading.endsWith("marketcap")) {
      return true;
    }
    if (quote.field() == QuoteField.VOLUME) {
      return (!heading.endsWith("vol") && !heading.startsWith("vol")) || heading.contains("volum");
    }
    boolean change =
        quote.field() == QuoteField.CHANGE
            || quote.field() == QuoteField.PERCENT_CHANGE
            || quote.field() == QuoteField.RETURN;
    return change
        && (heading.length() > 4 || heading.length() < 2)
        && !heading.contains("total")
        && !wanted.contains(QuoteField.RETURN);
  }

  /** In Close_LOW either word may be the field. The other headings show on which side it is. */
  private List<Quote> splitHeadings() {
    Predicate<String> isField = part -> QuoteField.named(part) != null;
    boolean bracketed = bracketsNameAssets(candidates.stream().map(Column::heading).toList());
    long first =
        candidates.stream()
            .filter(column -> JoinedHeading.fieldFirst(column.heading(), isField) != null)
            .count();
    long last =
        candidates.stream()
            .filter(column -> JoinedHeading.fieldLast(column.heading(), isField) != null)
            .count();
    List<Quote> quotes = new ArrayList<>();
    for (Column column : candidates) {
      String heading = column.heading();
      QuoteField whole = bracketed ? null : QuoteField.named(heading);
      JoinedHeading joined =
          bracketed || first > last
              ? JoinedHeading.fieldFirst(heading, isField)
              : JoinedHeading.fieldLast(heading, isField);
      quotes.add(
          whole != null || joined == null
              ? new Quote(column, whole == null ? heading : "", whole)
              : new Quote(column, joined.asset(), QuoteField.named(joined.field())));
    }
    return quotes;
  }

  private static Map<String, List<Quote>> byAsset(List<Quote> quotes) {
    Map<String, List<Quote>> groups = new LinkedHashMap<>();
    quotes.forEach(
        quote -> groups.computeIfAbsent(quote.asset(), asset -> new ArrayList<>()).add(quote));
    return groups;
  }

  /** Returns those of an asset's columns that do not hold its best field. */
  private List<Quote> unwanted(List<Quote> group) {
    Quote best =
        group.stream()
            .filter(quote -> quote.field() != null && wanted.contains(quote.field()))
            .min(
                Comparator.comparing((Quote quote) -> isBlank.test(quote.column()))
                    .thenComparing(quote -> wanted.indexOf(quote.field())))
            .orElse(null);
    // Close, Close is two assets without names, but Close, Settle is one.
    return group.stream()
        .filter(
            quote ->
                best == null || quote.field() != best.field() || !stem(quote).equals(stem(best)))
        .toList();
  }

  private static String stem(Quote quote) {
    return QuoteField.word(fieldAsWritten(quote));
  }

  private void leaveOut(List<Quote> quotes, List<Quote> left) {
    if (left.isEmpty()) {
      return;
    }
    left.forEach(quote -> quote.column().assign("left out: another field"));
    List<String> used =
        quotes.stream()
            .filter(quote -> quote.column().isFree() && quote.column().label() != null)
            .map(QuoteFields::fieldAsWritten)
            .distinct()
            .toList();
    table
        .source()
        .warn(
            (used.isEmpty()
                    ? "left out "
                        + Phrases.list(left, quote -> quote.column().name())
                        + ", which holds no prices"
                    : "of the fields of each quote, "
                        + Phrases.list(used, Source::quote)
                        + " is used")
                + "; to choose, "
                + (used.isEmpty() ? ReadSetting.ASSET_COLUMNS : ReadSetting.VALUE_COLUMN).remedy());
  }

  private static String fieldAsWritten(Quote quote) {
    return quote.column().headings().stream()
        .filter(text -> QuoteField.named(text) == quote.field())
        .findFirst()
        .orElseGet(() -> String.valueOf(quote.field()).toLowerCase(Locale.ROOT).replace('_', ' '));
  }
}

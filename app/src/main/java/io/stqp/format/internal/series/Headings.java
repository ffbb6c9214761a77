package io.stqp.format.internal.series;

import io.stqp.format.internal.text.CashNames;
import io.stqp.format.internal.text.Labels;
import java.util.Arrays;
import java.util.Currency;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a heading hints at. A hint breaks a tie or excuses a short column; the cells decide, since
 * headings come in every language and DAY is also a ticker.
 */
public final class Headings {
  private static final Pattern DATE =
      Pattern.compile(
          "(?i)(.*[ _.])?<?dates?>?|datum|fecha|datetime|time|timestamp|day|week|month|year|period"
              + "|yyyymm(dd)?");
  private static final Set<String> OTHER_DATES =
      words(
          "data datadate caldt tradedate dato tarih дата 日期 交易日期 日付 날짜 일자 datetime opentime closetime"
              + " unix epoch quarter qtr weekday hour minute jahr monat tag annee mois jour ano mes dia");
  private static final Set<String> INDEXES = words("index unnamed0 no nr row n t obs id x");
  private static final Set<String> NAMES =
      words(
          "ticker symbol sym tic name code tscode asset security instrument stock isin ric fund coin"
              + " pair permno gvkey cusip sedol wkn secid 代码 股票代码 证券代码 銘柄 コード 종목코드");
  private static final Pattern CASH =
      Pattern.compile(
          "cash|money|mmf|tbill|riskfree|deposit|savings|^rf$|kasse|geldmarkt|liquidity$|monetaire|tagesgeld|现金|現金");

  private static final Pattern MAGNITUDE =
      Pattern.compile(
          "[(（][^)）]*((?i:\\b(mn|mln|mio|mrd|bn|millions?|billions?|thousands|000s?|crores?)\\b)|\\bM(kr|SEK|NOK|DKK|EUR|USD)\\b|\\bM[€$£]|[億亿万])");

  private Headings() {}

  /** Tells whether a heading can hardly stand above anything but dates. */
  static boolean insistsOnDates(String heading) {
    return DATE.matcher(heading).matches();
  }

  static boolean suggestsDates(String heading) {
    return insistsOnDates(heading) || OTHER_DATES.contains(Labels.fold(heading));
  }

  static boolean suggestsDates(Column column) {
    return column.headings().stream().anyMatch(Headings::suggestsDates);
  }

  /** Tells whether a column has a header, and there only what programs put above an index. */
  static boolean isUnnamed(Column column) {
    String heading = column.heading();
    return !column.headings().isEmpty()
        && (heading.isEmpty()
            || heading.startsWith("Unnamed: ")
            || heading.equalsIgnoreCase("index"));
  }

  static boolean suggestsRowNumbers(Column column) {
    return isUnnamed(column)
        || column.heading().equals("#")
        || INDEXES.contains(Labels.fold(column.heading()));
  }

  static boolean suggestsNames(Column column) {
    return NAMES.contains(Labels.fold(column.heading()));
  }

  /** Tells whether a heading has a unit in which no price is quoted, such as (Mkr) or (bn). */
  static boolean suggestsSize(Column column) {
    return column.headings().stream().anyMatch(heading -> MAGNITUDE.matcher(heading).find());
  }

  /** Only excuses a price that stands still, so a part of the heading will do. */
  static boolean suggestsCash(String heading) {
    return CASH.matcher(Labels.fold(heading)).find() || CashNames.isCash(heading);
  }

  public static boolean isCurrency(String heading) {
    try {
      return heading.length() == 3 && Currency.getInstance(heading).getDefaultFractionDigits() >= 0;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** Returns words as {@link Labels#fold} gives them. */
  static Set<String> words(String spaced) {
    return Arrays.stream(spaced.split(" ", -1))
        .map(Labels::fold)
        .collect(Collectors.toUnmodifiableSet());
  }
}

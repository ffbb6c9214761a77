package io.stqp.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary synthetic holdings, on which no guard against a broker's export may fire. */
class PlainHoldingsTest {
  private static final int TABLES = Integer.getInteger("stqp.plainHoldings", 60);
  private static final List<String> LABELS =
      List.of(
          ("ALL,ON,NOW,KEY,CASH,USD,EUR,NET,SUM,BOND,PUT,CALL,LOW,OPEN,T,K,M,GBP,7203.T,BRK.B,COST"
                  + ",Dollar Tree,TotalEnergies,Best Buy,Equities,Short Term Bonds,Real Estate,3M")
              .split(",", -1));

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  private record Column(String heading, IntFunction<String> cell, String total) {}

  @Test
  void randomTablesAreReadAsWrittenWithoutAWarning() throws IOException {
    for (int seed = 0; seed < TABLES; seed++) {
      Random random = new Random(seed);
      List<String> labels = new ArrayList<>(LABELS);
      Collections.shuffle(labels, random);
      List<String> assets = labels.subList(0, 2 + random.nextInt(random.nextBoolean() ? 3 : 20));
      // Round amounts are often equal, or sums of others.
      int step = random.nextBoolean() ? 1000 : 1001;
      List<Double> amounts =
          assets.stream().map(name -> (double) step * (1 + random.nextInt(4))).toList();
      String text = table(assets, amounts, random);

      Positions held = read(text, assets);

      assertThat(held.names()).as(text).isEqualTo(assets);
      assertThat(held.amounts()).as(text).isEqualTo(amounts);
      assertThat(warnings).as(text).isEmpty();
    }
  }

  private static String table(List<String> assets, List<Double> amounts, Random random) {
    String separator = pick(random, ",", ";", "\t", "|");
    Locale locale = separator.equals(";") ? Locale.GERMANY : Locale.US;
    String money = separator.equals(",") ? pick(random, "%.0f", "$%.2f") : "%,.2f";
    double sum = amounts.stream().mapToDouble(Double::doubleValue).sum();
    List<Column> columns =
        new ArrayList<>(
            List.of(
                new Column("Shares", k -> Long.toString(Math.round(amounts.get(k) / 7)), ""),
                new Column("Price", k -> String.format(locale, money, 7.0), ""),
                new Column("Cost", k -> String.format(locale, money, 900.0 * (k + 1)), ""),
                new Column("Category", k -> pick(random, "Core", "Options", "Growth"), ""),
                new Column("Purchase date", k -> (2000 + k) + "-03-14", ""),
                new Column("As of", k -> "2025-06-30", ""),
                new Column(
                    "Weight",
                    k -> String.format(locale, "%.2f%%", 100 * amounts.get(k) / sum),
                    "100%")));
    Collections.shuffle(columns, random);
    columns.subList(random.nextInt(5), columns.size()).clear();
    boolean headed = !columns.isEmpty() || random.nextBoolean();
    columns.add(
        random.nextInt(columns.size() + 1),
        new Column(
            pick(random, "Value", "Market Value", "Value (USD)", "401(k) Value"),
            k -> String.format(locale, money, amounts.get(k)),
            String.format(locale, money, sum)));
    columns.add(0, new Column(pick(random, "Symbol", "Name", "Index", ""), assets::get, "Total"));
    int end = assets.size() + random.nextInt(2);
    return IntStream.range(headed ? -1 : 0, end)
        .mapToObj(
            k ->
                columns.stream()
                    .map(
                        one ->
                            k < 0
                                ? one.heading()
                                : k < assets.size() ? one.cell().apply(k) : one.total())
                    .collect(Collectors.joining(separator, "", "\n")))
        .collect(Collectors.joining());
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** A slash ends a line. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ticker,Value 401 (k)/AA,300/BB,200",
        "Ticker,Value (M&G)/AA,300/BB,200",
        "Ticker,Value (dollars and cents)/AA,300/BB,200",
        "Ticker,Value (USD k)/AA,0.3/BB,0.2",
        "Ticker,Russell 1000 Weight/AA,300/BB,200",
        "Ticker,Previous weight/AA,300/BB,200",
        "Ticker,Exposure/AA,300/BB,200",
        "Ticker,Position/AA,$300/BB,$200",
        ",AA,BB/Position,$300,$200",
        "Ticker,Shares,Price,Share Value/AA,3,100,300/BB,4,50,200",
        "Ticker,Shares,Previous Close/AA,3,100/BB,4,50",
        "Ticker,Shares,Price,Previous Close,NAV/AA,3,100,99,98/BB,4,50,51,52",
        "Ticker,Price,Amount,Weight/AA,10,300,60%/BB,33,200,40%",
        "Ticker,Weight,Valuation/AA,300,25.1/BB,200,31",
        "Ticker,Shares,Price,Market Value/AA,3,80,300/BB,4,41,200",
        "Ticker,Type,Maturity,Value/AA,Stock,,300/BB,ETF,2027-12-15,200",
        "Ticker,Name,Lock-up expires,Value/AA,Alpha,2026-01-01,300/BB,Formula 1 C,,200",
        "Date,Ticker,Value,Action/2025-06-30,AA,300,Buy/2025-06-30,BB,200,Hold",
        "Ticker,Value,Short %,Status/AA,300,1.2%,OK/BB,200,3%,Watch",
        "Ticker,Value/Growth/AA,300/Dividends/BB,200",
        "Realized gains this year: $1200/Ticker,Value/AA,300/BB,200",
        ",As of,2025-06-30/Ticker,Value,Cost/AA,300,1/BB,200,2",
        "Name,Ticker,Value/AA,AA,300/BB,BETA,200"
      })
  void aWordThatLooksLikeAMarkChangesNothing(String text) throws IOException {
    Positions held = read(text.replace('/', '\n'), List.of("AA", "BB"));

    assertThat(held.names()).containsExactly("AA", "BB");
    assertThat(held.amounts()).containsExactly(300.0, 200.0);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ticker,Amount Invested/AA,300/BB,200",
        "Ticker,Price,Balance/AA,10.00,300.00/BB,33.00,200.00",
        "Ticker,Value,Weight/AA,300,60%/BB,200,40%/2025-06-30,500,100%"
      })
  void theLikelyReadingIsTakenAndSaid(String text) throws IOException {
    assertThat(read(text.replace('/', '\n'), List.of("AA", "BB")).amounts())
        .containsExactly(300.0, 200.0);
    assertThat(warnings).hasSize(1);
  }

  @Test
  void noRowIsDroppedThatMayBeHeld() throws IOException {
    String lots = "Ticker,Acquired,Value\nAA,Various,150\nAA,2021-01-04,150\nTotal,,300";

    assertThat(read(lots, List.of("AA")).amounts()).containsExactly(150.0, 150.0);
    assertThat(read("AA,300\nYEAR,200", List.of("AA")).names()).containsExactly("AA", "YEAR");
    assertThat(read("Ticker,Value,Beta\nAA,300,1.1\nBB,0,0.7", List.of("AA", "BB")).amounts())
        .containsExactly(300.0, 0.0);
  }

  @Test
  void aTickerWithinAHeadingDoesNotChooseTheSeparator() throws IOException {
    String text = "ISIN\tValue\tSymbol\tCost Basis\nUS01\t300\tAA\t1\n\t200\tCash\t";

    assertThat(read(text, List.of("AA", "COST")).names()).containsExactly("AA", "Cash");
  }

  private Positions read(String text, List<String> assets) throws IOException {
    Path file = Files.writeString(folder.resolve("held.csv"), text);
    return PortfolioFiles.readPositions(file, assets, ReadOptions.defaults(), warnings::add);
  }
}

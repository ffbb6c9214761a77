package io.stqp.report;

import io.stqp.engine.Advice;
import io.stqp.output.internal.AdviceWords;
import java.util.ArrayList;
import java.util.List;

/** The decision to act on: its weights or its trades, which open the page. */
final class AdviceSection {
  private static final int NEW_COLOUR = 0;

  private AdviceSection() {}

  static PageSection of(AdviceWords words) {
    Advice advice = words.advice();
    boolean trades = !advice.trades().isEmpty();
    List<List<String>> rows = new ArrayList<>();
    for (Advice.Trade trade : words.positions()) {
      rows.add(
          trades
              ? List.of(
                  trade.label(),
                  Prose.weight(trade.current()),
                  Prose.weight(trade.target()),
                  order(trade, words))
              : List.of(trade.label(), Prose.weight(trade.target())));
    }
    return new PageSection(
        "advice",
        trades ? "The trades" : "The weights",
        words.title().replace("alpha=", "α=") + ".",
        advice.tested().isPresent() || trades ? List.of(figure(words)) : List.of(),
        List.of(
            new PageTable(
                Prose.count(rows.size(), "position"),
                trades ? List.of("Asset", "Current", "New", "Trade") : List.of("Asset", "Weight"),
                rows,
                true)));
  }

  /** Gives a trade in one cell, so that a phone shows it: in money if that is known. */
  private static String order(Advice.Trade trade, AdviceWords words) {
    double size = Math.abs(trade.change());
    String money = words.money(size);
    return words.action(trade)
        + (size == 0 ? "" : " " + (money.isEmpty() ? Prose.weight(size) : money));
  }

  private static Figure figure(AdviceWords words) {
    Advice advice = words.advice();
    String title = "Weights for the next period";
    if (advice.trades().isEmpty()) {
      return WeightFigures.bars(
          "next-period",
          title,
          "The largest weights.",
          words.results().labels(),
          List.of("weight"),
          List.of(NEW_COLOUR),
          List.of(advice.solution().x()));
    }
    List<Advice.Trade> trades = advice.trades();
    return WeightFigures.bars(
        "next-period",
        title,
        "The largest positions, before and after the trades.",
        trades.stream().map(Advice.Trade::label).toList(),
        List.of("current", "new"),
        List.of(ChartSeries.GREY, NEW_COLOUR),
        List.of(
            trades.stream().mapToDouble(Advice.Trade::current).toArray(),
            trades.stream().mapToDouble(Advice.Trade::target).toArray()));
  }
}

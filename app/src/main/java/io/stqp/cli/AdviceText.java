package io.stqp.cli;

import io.stqp.engine.Advice;
import io.stqp.output.internal.AdviceWords;
import java.io.PrintWriter;
import java.util.List;

/** Prints the decision to act on: the weights or the trades, and then the promise. */
final class AdviceText {
  private static final int MOST_ROWS = 40;

  private AdviceText() {}

  static void print(AdviceWords words, boolean full, PrintWriter out) {
    Advice advice = words.advice();
    List<Advice.Trade> all = words.positions();
    List<Advice.Trade> shown = full ? all : all.subList(0, Math.min(MOST_ROWS, all.size()));
    TextTable<Advice.Trade> table = new TextTable<>(shown).text("asset", Advice.Trade::label);
    if (advice.trades().isEmpty()) {
      table.shares("weight", 2, Advice.Trade::target);
    } else {
      table
          .shares("current", 2, Advice.Trade::current)
          .shares("new", 2, Advice.Trade::target)
          .shares("change", 2, Advice.Trade::change);
      if (!words.money(1).isEmpty()) {
        table.figures("amount", trade -> words.money(trade.change()));
      }
      table.text("trade", words::action);
    }
    out.println();
    out.println(Terminal.printable(words.title()) + ":");
    table.print(out);
    if (shown.size() < all.size()) {
      out.println(
          "and "
              + (all.size() - shown.size())
              + " more; --full prints all, and "
              + file(advice)
              + " has them");
    }
    out.println();
    words.sentences().forEach(sentence -> out.println(Terminal.printable(sentence)));
  }

  /** Returns the name of the file that holds these weights. */
  static String file(Advice advice) {
    if (!advice.trades().isEmpty()) {
      return "trades.csv";
    }
    return advice.tested().isPresent() ? "next-period.csv" : "weights.csv";
  }
}

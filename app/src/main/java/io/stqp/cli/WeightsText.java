package io.stqp.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Prints the weights of a few points side by side: those that are not 0, the largest first. */
final class WeightsText {
  private static final int MOST_ROWS = 30;

  private WeightsText() {}

  /** Prints one column per point, and says where the rest is if there are too many rows. */
  static void print(
      PrintWriter out,
      List<String> labels,
      List<String> headers,
      List<double[]> points,
      String rest) {
    double[] total = new double[labels.size()];
    List<Integer> used = new ArrayList<>();
    for (int i = 0; i < total.length; i++) {
      for (double[] x : points) {
        total[i] += x[i];
      }
      if (total[i] > 0) {
        used.add(i);
      }
    }
    // Rounded, so that weights that print alike keep the order of their labels.
    used.sort(Comparator.comparingDouble(i -> -Math.rint(1e9 * total[i])));
    TextTable<Integer> table = new TextTable<>(used.subList(0, Math.min(MOST_ROWS, used.size())));
    table.text("label", labels::get);
    for (int column = 0; column < points.size(); column++) {
      double[] x = points.get(column);
      table.figures(headers.get(column), i -> x[i] == 0 ? "0" : NumberText.fixed(x[i], 6));
    }
    table.print(out);
    if (used.size() > MOST_ROWS) {
      out.println("and " + (used.size() - MOST_ROWS) + " smaller weights; " + rest);
    }
  }
}

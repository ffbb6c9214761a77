package io.stqp.format.internal.series;

import io.stqp.format.internal.series.Series.Entry;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a table with gaps into complete rows of simple returns, and says what it leaves out. */
public final class Returns {
  /** A mean absolute return above this is likelier to be in percent than a fraction. */
  private static final double LARGEST_USUAL_RETURN = 0.3;

  private static final int NAMES_IN_A_MESSAGE = 5;

  private Returns() {}

  public static CompleteReturns fromPrices(Source source, Series table) {
    Series prices = withoutEmpty(source, table);
    List<Entry> returns = new ArrayList<>();
    Entry previous = null;
    for (Entry entry : prices.entries()) {
      requirePositive(source, prices, entry);
      if (previous != null) {
        double[] changes = new double[entry.values().length];
        for (int i = 0; i < changes.length; i++) {
          changes[i] = entry.values()[i] / previous.values()[i] - 1;
        }
        returns.add(new Entry(entry.line(), entry.date(), changes));
      }
      previous = entry;
    }
    return complete(source, prices.labels(), returns, "price at the start or the end");
  }

  public static CompleteReturns fromReturns(Source source, Series table) {
    Series returns = withoutEmpty(source, table);
    double unit = isInPercent(source, returns) ? 100 : 1;
    for (Entry entry : returns.entries()) {
      for (int i = 0; i < entry.values().length; i++) {
        entry.values()[i] /= unit;
        if (entry.values()[i] < -1) {
          throw source.fault(
              entry.line(),
              Source.quote(returns.labels().get(i))
                  + " loses more than 100 %"
                  + (unit == 1 && !returns.percentSigns()
                      ? "; if the table is in percent, " + ReadSetting.PERCENT.remedy()
                      : ""));
        }
      }
    }
    return complete(source, returns.labels(), returns.entries(), "value");
  }

  private static boolean isInPercent(Source source, Series returns) {
    if (returns.percentSigns()) {
      return false;
    }
    if (source.request().get(ReadSetting.PERCENT) != null) {
      return source.request().is(ReadSetting.PERCENT, "true");
    }
    if (returns.titledPercent()) {
      source.warn(
          "going by the text above the table, the returns are in percent; if they are not, "
              + ReadSetting.PERCENT.remedy());
      return true;
    }
    double typical =
        returns.entries().stream()
            .flatMapToDouble(entry -> Arrays.stream(entry.values()))
            .filter(value -> !Double.isNaN(value))
            .map(Math::abs)
            .average()
            .orElse(0);
    if (typical > LARGEST_USUAL_RETURN) {
      throw source.fault(
          "the mean absolute return is "
              + (float) typical
              + ", which is large for a fraction; if these are prices, give them as prices;"
              + " otherwise "
              + ReadSetting.PERCENT.remedy());
    }
    return false;
  }

  private static void requirePositive(Source source, Series prices, Entry entry) {
    for (int i = 0; i < entry.values().length; i++) {
      if (entry.values()[i] <= 0) {
        throw source.fault(
            entry.line(),
            "the price of "
                + Source.quote(prices.labels().get(i))
                + " is "
                + entry.values()[i]
                + ", but must be positive; leave an unknown price empty, and give a table of"
                + " returns as returns");
      }
    }
  }

  /** Drops the assets without any value, and the rows without any, such as holidays. */
  private static Series withoutEmpty(Source source, Series series) {
    List<String> labels = series.labels();
    int[] gaps = gaps(series.entries(), labels.size());
    int rows = series.entries().size();
    int[] kept = IntStream.range(0, gaps.length).filter(i -> gaps[i] < rows).toArray();
    List<String> keptLabels = Arrays.stream(kept).mapToObj(labels::get).toList();
    if (kept.length < labels.size()) {
      List<String> empty =
          IntStream.range(0, gaps.length)
              .filter(i -> gaps[i] == rows)
              .mapToObj(i -> Source.quote(labels.get(i)))
              .toList();
      source.warn(
          "left out " + Source.count(empty.size(), "asset") + " without any value: " + list(empty));
    }
    List<Entry> entries = new ArrayList<>();
    for (Entry entry : series.entries()) {
      double[] all = entry.values();
      if (!Arrays.stream(all).allMatch(Double::isNaN)) {
        double[] values =
            kept.length == all.length
                ? all
                : Arrays.stream(kept).mapToDouble(i -> all[i]).toArray();
        entries.add(new Entry(entry.line(), entry.date(), values));
      }
    }
    if (entries.size() < rows) {
      source.warn("left out " + Source.count(rows - entries.size(), "row") + " without any value");
    }
    return new Series(keptLabels, entries, series.percentSigns(), series.titledPercent());
  }

  private static CompleteReturns complete(
      Source source, List<String> labels, List<Entry> returns, String lacking) {
    List<Entry> complete = returns.stream().filter(entry -> isComplete(source, entry)).toList();
    String culprits = complete.size() == returns.size() ? "" : culprits(labels, returns);
    if (complete.size() < 2) {
      throw source.fault(
          "a covariance needs at least 2 rows of returns with every asset, but there "
              + (complete.size() == 1 ? "is 1" : "are none")
              + (culprits.isEmpty() ? "" : "; missing: " + culprits));
    }
    if (complete.size() < returns.size()) {
      source.warn(
          "left out "
              + (returns.size() - complete.size())
              + " of "
              + returns.size()
              + " rows of returns in which an asset has no "
              + lacking
              + ": "
              + culprits
              + "; "
              + complete.size()
              + " remain, from "
              + complete.get(0).date()
              + " to "
              + complete.get(complete.size() - 1).date());
    }
    return new CompleteReturns(
        labels,
        complete.stream().map(Entry::date).toList(),
        complete.stream().map(Entry::values).toArray(double[][]::new));
  }

  private static boolean isComplete(Source source, Entry entry) {
    boolean complete = true;
    for (double value : entry.values()) {
      if (Double.isInfinite(value)) {
        throw source.fault(entry.line(), "a price changes by more than a number can hold");
      }
      complete &= !Double.isNaN(value);
    }
    return complete;
  }

  /** Names the assets with gaps, worst first, so that the user can drop them and keep the rows. */
  private static String culprits(List<String> labels, List<Entry> entries) {
    int[] gaps = gaps(entries, labels.size());
    return list(
        IntStream.range(0, gaps.length)
            .filter(i -> gaps[i] > 0)
            .boxed()
            .sorted((a, b) -> Integer.compare(gaps[b], gaps[a]))
            .map(i -> Source.quote(labels.get(i)) + " in " + gaps[i])
            .toList());
  }

  private static int[] gaps(List<Entry> entries, int assets) {
    int[] gaps = new int[assets];
    for (Entry entry : entries) {
      for (int i = 0; i < assets; i++) {
        gaps[i] += Double.isNaN(entry.values()[i]) ? 1 : 0;
      }
    }
    return gaps;
  }

  private static String list(List<String> items) {
    int shown = Math.min(items.size(), NAMES_IN_A_MESSAGE);
    return String.join(", ", items.subList(0, shown))
        + (shown < items.size() ? " and " + (items.size() - shown) + " more" : "");
  }
}

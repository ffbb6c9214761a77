package io.stqp.engine.internal.plan;

import io.stqp.format.Positions;
import io.stqp.format.internal.text.CashNames;
import io.stqp.format.internal.text.Spelling;
import io.stqp.format.internal.text.Tickers;
import io.stqp.portfolio.Holdings;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.VectorSource;
import io.stqp.scenario.internal.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns {@code current} into weights, and says how it took the numbers and the names. */
final class HoldingsStage {
  private static final String KEY = "current";

  /** Weights that were rounded may miss their sum by this share. */
  private static final double ROUNDING = 0.005;

  private static final double DUST = 1e-9;

  /** Weights with a smaller sum are fractions of several accounts, rather than percentages. */
  private static final double LEAST_PERCENT = 10;

  private final Inputs inputs;
  private final List<String> labels;
  private final Optional<Assets> assets;
  private final String source;

  /** The assets, and then the other names in their table. */
  private final Set<String> named;

  private HoldingsStage(
      Inputs inputs, List<String> labels, Optional<Assets> assets, String source) {
    this.inputs = inputs;
    this.labels = labels;
    this.assets = assets;
    this.source = source;
    this.named = new LinkedHashSet<>(labels);
    assets.ifPresent(table -> named.addAll(table.named()));
  }

  /** Returns today's holdings, if they were given and have no fault. */
  static Optional<Holdings> run(Draft draft, List<String> labels, Optional<Assets> assets) {
    return draft
        .scenario()
        .current()
        .filter(given -> !draft.faults().touch(KEY))
        .flatMap(
            given -> {
              String source =
                  given instanceof VectorSource.File file
                      ? String.valueOf(file.path().getFileName())
                      : KEY;
              HoldingsStage stage = new HoldingsStage(draft.inputs(), labels, assets, source);
              return draft.faults().attempt(KEY, () -> stage.resolve(stage.positions(given)));
            });
  }

  private Positions positions(VectorSource given) {
    if (given instanceof VectorSource.Inline list) {
      return new Positions(List.of(), list.values());
    }
    if (given instanceof VectorSource.ByLabel map) {
      return new Positions(List.copyOf(map.values().keySet()), List.copyOf(map.values().values()));
    }
    Path file = ((VectorSource.File) given).path();
    Positions read =
        inputs.read(
            List.of(file),
            (data, options, warnings) ->
                data.positions(file, List.copyOf(named), options, warnings));
    inputs.digest().add(read.names()).add(read.amounts()).add(read.measure());
    return read;
  }

  private Holdings resolve(Positions positions) {
    Map<String, Double> amounts = byName(positions);
    double sum = amounts.values().stream().mapToDouble(Double::doubleValue).sum();
    OptionalDouble whole = wholeOfWeights(positions, sum);
    boolean shortOfWhole = whole.isPresent() && sum < (1 - ROUNDING) * whole.getAsDouble();
    double total = shortOfWhole ? whole.getAsDouble() : sum;
    if (!(total > 0 && Double.isFinite(total))) {
      throw fault("the amounts sum to " + plain(total));
    }
    if (shortOfWhole) {
      inputs.warn(
          source
              + ": the weights sum to "
              + percent(sum / total)
              + ", so the rest is taken as cash");
      amounts.merge(
          amounts.containsKey("cash") || labels.contains("cash") ? "cash (the rest)" : "cash",
          total - sum,
          Double::sum);
    }
    List<Double> weights = new ArrayList<>();
    for (String label : labels) {
      weights.add(Objects.requireNonNullElse(amounts.remove(label), 0.0) / total);
    }
    List<Holdings.Position> others = new ArrayList<>();
    amounts.forEach(
        (name, amount) -> {
          if (amount > 0) {
            others.add(new Holdings.Position(name, amount / total, isCash(name)));
          }
        });
    Holdings holdings =
        new Holdings(
            weights, others, whole.isPresent() ? OptionalDouble.empty() : OptionalDouble.of(total));
    reportOthers(holdings);
    long count = positions.amounts().stream().filter(amount -> amount > 0).count();
    inputs.noteReading(
        source,
        count
            + (count == 1 ? " position" : " positions")
            + (whole.isEmpty()
                ? " in money, worth " + plain(total)
                : whole.getAsDouble() == 1 ? " as weights" : " in percent")
            + (positions.column().isEmpty() ? "" : ", from " + positions.column())
            + listed(
                "; taken as cash: ",
                others.stream()
                    .filter(Holdings.Position::cash)
                    .map(Holdings.Position::name)
                    .toList())
            + listed("; left out as totals: ", positions.leftOut()));
    return holdings;
  }

  private static String listed(String lead, List<String> names) {
    return names.isEmpty()
        ? ""
        : lead + String.join(", ", names.stream().map(Words::quote).toList());
  }

  /** Adds up the amounts under each name, spelt as the assets are. */
  private Map<String, Double> byName(Positions positions) {
    List<String> names = positions.names().isEmpty() ? labels : positions.names();
    if (names.size() != positions.amounts().size()) {
      throw fault(
          "there are "
              + positions.amounts().size()
              + " numbers without names for "
              + labels.size()
              + " weights");
    }
    Spelling spelling = new Spelling(named);
    Tickers tickers = new Tickers(named);
    Set<String> relisted = new LinkedHashSet<>();
    Map<String, Double> amounts = new LinkedHashMap<>();
    Set<String> repeated = new LinkedHashSet<>();
    List<String> respelt = new ArrayList<>();
    for (int k = 0; k < names.size(); k++) {
      String given = names.get(k);
      String name = tickers.find(given).orElse(given);
      if (!name.equals(given) && spelling.find(given).isPresent()) {
        respelt.add(name);
      } else if (!name.equals(given)) {
        relisted.add(Words.quote(given) + " as " + Words.quote(name));
      }
      if (amounts.containsKey(name)) {
        repeated.add(name);
      }
      amounts.merge(name, positions.amounts().get(k), Double::sum);
    }
    netCash(amounts);
    // An optimiser leaves such dust where it means 0.
    amounts.replaceAll((name, amount) -> amount < 0 && amount > -DUST ? 0 : amount);
    amounts.forEach(
        (name, amount) -> {
          if (!(amount >= 0)) {
            throw fault(
                Words.quote(name)
                    + " is "
                    + amount
                    + ", but holdings are long only; net a debt against cash, or leave it out");
          }
        });
    if (!respelt.isEmpty()) {
      inputs.warn(
          source
              + ": these were found under another case or punctuation: "
              + WeightOrder.some(respelt));
    }
    if (!relisted.isEmpty()) {
      inputs.warn(
          source + ": tickers were matched without their exchange: " + String.join(", ", relisted));
    }
    if (!repeated.isEmpty()) {
      inputs.warn(
          source
              + ": the amounts of what is listed more than once are added: "
              + WeightOrder.some(List.copyOf(repeated)));
    }
    return amounts;
  }

  /** Sets what is owed, such as pending purchases, against the cash, if that covers it. */
  private void netCash(Map<String, Double> amounts) {
    Map<String, Double> cash = new LinkedHashMap<>(amounts);
    cash.keySet().removeIf(name -> !isCash(name));
    double net = cash.values().stream().mapToDouble(Double::doubleValue).sum();
    if (net >= 0 && cash.values().stream().anyMatch(amount -> amount < 0)) {
      inputs.warn(
          source + ": these were netted as cash: " + WeightOrder.some(List.copyOf(cash.keySet())));
      amounts.keySet().removeAll(cash.keySet());
      amounts.merge("net cash", net, Double::sum);
    }
  }

  private boolean isCash(String name) {
    return !named.contains(name) && CashNames.isCash(name);
  }

  /** Returns 1 for weights and 100 for percentages, and nothing for money. */
  private OptionalDouble wholeOfWeights(Positions positions, double sum) {
    if (positions.measure() == Positions.Measure.MONEY) {
      return OptionalDouble.empty();
    }
    if (sum <= 1 + ROUNDING) {
      return OptionalDouble.of(1);
    }
    boolean declared = positions.measure() == Positions.Measure.WEIGHTS;
    boolean equalParts = positions.amounts().stream().allMatch(amount -> amount % 1 == 0);
    boolean fractions =
        sum < LEAST_PERCENT
            && (declared
                || (!equalParts && positions.amounts().stream().allMatch(one -> one <= 1)));
    if (!fractions && (Math.abs(sum / 100 - 1) <= ROUNDING || (declared && sum < 100))) {
      return OptionalDouble.of(100);
    }
    if (declared || fractions) {
      throw fault(
          "the weights sum to "
              + percent(fractions ? sum : sum / 100)
              + ", which is more than the whole");
    }
    return OptionalDouble.empty();
  }

  /** A name that the table lacks may be a slip, or an asset of its own: MA is not BA misspelt. */
  private void reportOthers(Holdings holdings) {
    List<String> others =
        holdings.others().stream().filter(one -> !one.cash()).map(Holdings.Position::name).toList();
    List<String> unknown = others.stream().filter(name -> !named.contains(name)).toList();
    List<String> unheld =
        IntStream.range(0, labels.size())
            .filter(i -> holdings.weights().get(i) == 0)
            .mapToObj(labels::get)
            .toList();
    if (!unknown.isEmpty()
        && (assets.isEmpty() || (unheld.size() == labels.size() && unknown.equals(others)))) {
      String suspect =
          unknown.stream()
              .filter(name -> Tickers.similar(name, labels).isPresent())
              .findFirst()
              .orElse(unknown.get(0));
      throw fault(
          (assets.isEmpty() ? "" : "no position is among the assets: ")
              + Tickers.similar(suspect, labels)
                  .map(
                      meant ->
                          "unknown label "
                              + Words.quote(suspect)
                              + "; did you mean "
                              + Words.quote(meant)
                              + "?")
                  .orElseGet(() -> Words.unknown("label", suspect, labels)));
    }
    List<String> sold = new ArrayList<>();
    for (String name : others) {
      Optional<String> nearest =
          unknown.contains(name) ? Tickers.similar(name, unheld) : Optional.empty();
      if (nearest.isPresent()) {
        inputs.warn(
            source
                + ": "
                + Words.quote(name)
                + " has no prices, so the trades sell it; did you mean "
                + Words.quote(nearest.get())
                + "?");
      } else {
        sold.add(name);
      }
    }
    if (!sold.isEmpty()) {
      inputs.warn(
          source
              + ": the trades sell what is not among the assets: "
              + WeightOrder.some(sold)
              + "; to keep a position, leave it out of the holdings");
    }
  }

  private InvalidInputException fault(String cause) {
    return new InvalidInputException(source.equals(KEY) ? cause : source + ": " + cause);
  }

  private static String plain(double amount) {
    return String.format(Locale.ROOT, "%,.2f", amount);
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f %%", 100 * share);
  }
}

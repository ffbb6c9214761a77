package io.stqp.portfolio;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Says in plain words which promises of a backtest failed, and what else weakens its results. */
final class BacktestWarnings {
  private BacktestWarnings() {}

  static List<String> of(
      Backtest backtest, boolean complete, List<Strategy> strategies, int mostAssets) {
    List<String> warnings =
        new ArrayList<>(
            Portfolio.warnings(
                backtest.window(),
                mostAssets,
                backtest.market().shrinkage(),
                "the backtest's window holds"));
    int periods = complete ? strategies.get(0).track().periods().size() : backtest.periods();
    if (periods < backtest.periods()) {
      warnings.add(
          format(
              "the backtest passes over %d of %d periods, in which no asset had prices enough",
              backtest.periods() - periods, backtest.periods()));
    }
    relaxations(strategies).ifPresent(warnings::add);
    if (backtest.calibrates() && periods <= Calibration.WARM_UP) {
      warnings.add(
          format(
              "nothing was calibrated: that takes more than %d periods, and the data give %d;"
                  + " shorten horizon or window",
              Calibration.WARM_UP, periods));
    }
    for (Strategy strategy : strategies) {
      strategy
          .track()
          .coverage()
          .filter(Coverage::failed)
          .ifPresent(
              coverage ->
                  warnings.add(failure(strategy.label(), coverage) + remedy(backtest, strategy)));
      strategy
          .calibrated()
          .flatMap(calibrated -> calibrated.track().coverage())
          .filter(Coverage::failed)
          .ifPresent(coverage -> warnings.add(failure("calibrated " + strategy.label(), coverage)));
    }
    return warnings;
  }

  /** Counts, for each limit, the periods in which it gave way for any rule. */
  private static Optional<String> relaxations(List<Strategy> strategies) {
    Map<String, Set<String>> starts = new LinkedHashMap<>();
    for (Strategy strategy : strategies) {
      for (Track track : List.of(strategy.track(), strategy.finalTrack())) {
        for (Period period : track.periods()) {
          for (String limit : period.account().relaxed()) {
            starts.computeIfAbsent(limit, name -> new HashSet<>()).add(period.from());
          }
        }
      }
    }
    List<String> counts = new ArrayList<>();
    starts.forEach((limit, periods) -> counts.add(limit + " in " + periods.size()));
    return counts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            format(
                "some of the backtest's %d periods could not meet every limit, so these gave way: %s",
                strategies.get(0).track().periods().size(), String.join(", ", counts)));
  }

  private static String failure(String label, Coverage coverage) {
    return format(
        "the promise of %s failed: it held in %.1f %% of %d periods, not %s %% (Kupiec's test, p ="
            + " %.2g)",
        label,
        100 * coverage.share(),
        coverage.periods(),
        BigDecimal.valueOf(coverage.level()).movePointRight(2).toPlainString(),
        coverage.pValue());
  }

  private static String remedy(Backtest backtest, Strategy strategy) {
    if (!backtest.calibrates()) {
      return "; set calibrate: true under backtest to correct it from the past";
    }
    return strategy
        .calibrated()
        .flatMap(calibrated -> calibrated.track().coverage())
        .map(
            coverage ->
                format(
                    "; calibrated, it held in %.1f %% of the last %d, and the next period's promise is calibrated",
                    100 * coverage.share(), coverage.periods()))
        .orElse("");
  }

  @SuppressWarnings("AnnotateFormatMethod") // core does not depend on the annotation
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}

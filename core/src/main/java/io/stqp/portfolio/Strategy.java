package io.stqp.portfolio;

import io.stqp.problem.SymmetricMatrix;
import io.stqp.study.Variant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How one counterpart, or the baseline, fared in a backtest.
 *
 * @param counterpart its name, or {@link #EQUAL_WEIGHTS}
 * @param parameters its arguments as given
 * @param calibrated present if calibration was asked for, the counterpart promises a level, and
 *     there are more than 36 periods
 * @param next the decision for the coming period: the calibrated one, if there is one. The baseline
 *     and a cancelled backtest have none.
 */
public record Strategy(
    String counterpart,
    Map<String, Object> parameters,
    Track track,
    Optional<Calibrated> calibrated,
    Optional<Outlook> next) {
  /** The name of the baseline, which holds each present asset equally, whatever the constraints. */
  public static final String EQUAL_WEIGHTS = "equal-weights";

  /** Copies the parameters. */
  public Strategy {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  /** Creates a strategy whose only decision for the coming period is the calibrated one. */
  public Strategy(
      String counterpart,
      Map<String, Object> parameters,
      Track track,
      Optional<Calibrated> calibrated) {
    this(counterpart, parameters, track, calibrated, calibrated.flatMap(Calibrated::next));
  }

  /** Returns the record of the rule behind {@link #next}: the calibrated one, if there is one. */
  public Track finalTrack() {
    return calibrated.map(Calibrated::track).orElse(track);
  }

  /** Returns a name for tables and messages, such as "cce alpha=0.95". */
  public String label() {
    Map<String, Object> shown = new LinkedHashMap<>(parameters);
    shown.values().removeIf(SymmetricMatrix.class::isInstance);
    return new Variant(counterpart, shown, OptionalDouble.empty(), OptionalDouble.empty()).label();
  }
}

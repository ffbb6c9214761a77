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
 */
public record Strategy(
    String counterpart,
    Map<String, Object> parameters,
    Track track,
    Optional<Calibrated> calibrated) {
  /** The name of the baseline, which holds 1/n of each asset whatever the constraints. */
  public static final String EQUAL_WEIGHTS = "equal-weights";

  /** Copies the parameters. */
  public Strategy {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  /** Returns a name for tables and messages, such as "cce alpha=0.95". */
  public String label() {
    Map<String, Object> shown = new LinkedHashMap<>(parameters);
    shown.values().removeIf(SymmetricMatrix.class::isInstance);
    return new Variant(counterpart, shown, OptionalDouble.empty(), OptionalDouble.empty()).label();
  }
}

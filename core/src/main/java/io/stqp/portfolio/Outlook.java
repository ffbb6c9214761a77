package io.stqp.portfolio;

import io.stqp.solver.Solution;
import java.util.List;

/**
 * The decision for the period after the data end.
 *
 * @param solution the weights, with the promise as their value
 * @param level the adapted level a of a calibrated decision, and otherwise NaN. It passes 1 after a
 *     run of breaches, and then counts as 1.
 * @param quantile what stands in for F⁻¹(α): the quantile at a of the past standardised outcomes;
 *     NaN unless calibrated
 * @param expectedReturn the mean return per row over the last window; NaN in results of release
 *     0.1.0, as the next two are
 * @param volatility the standard deviation of that return
 * @param turnover from today's holdings if they were given, and else from the last period's weights
 * @param relaxed the limits that could not be met, and gave way
 */
public record Outlook(
    Solution solution,
    double level,
    double quantile,
    double expectedReturn,
    double volatility,
    double turnover,
    List<String> relaxed) {
  /** Copies the names. */
  public Outlook {
    relaxed = List.copyOf(relaxed);
  }

  /** Creates an outlook without the figures of its weights. */
  public Outlook(Solution solution, double level, double quantile) {
    this(solution, level, quantile, Double.NaN, Double.NaN, Double.NaN, List.of());
  }
}

package io.stqp.portfolio;

import java.util.Optional;

/**
 * A promise repaired with its own past.
 *
 * @param track the periods from the 37th on
 * @param next the decision for the coming period, unless the backtest was cancelled
 */
public record Calibrated(Track track, Optional<Outlook> next) {}

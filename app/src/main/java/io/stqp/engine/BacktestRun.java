package io.stqp.engine;

import io.stqp.portfolio.BacktestResult;
import java.util.OptionalDouble;

/**
 * The backtest of all counterparts under one objective.
 *
 * @param riskAversion empty for minimum variance
 */
public record BacktestRun(OptionalDouble riskAversion, BacktestResult result) {}

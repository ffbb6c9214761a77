package io.stqp.engine;

import io.stqp.solver.Progress;
import java.util.Optional;

/**
 * How far a run has come, in units of work: solves, blocks of draws and backtest periods.
 *
 * @param solve the state of a long solve, when that is what is being reported
 */
public record RunProgress(long finished, long total, Optional<Progress> solve) {}

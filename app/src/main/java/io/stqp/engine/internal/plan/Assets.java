package io.stqp.engine.internal.plan;

import io.stqp.portfolio.Market;
import io.stqp.portfolio.Portfolio;
import io.stqp.portfolio.Universe;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The portfolio of a scenario, with what it was taken from.
 *
 * @param portfolio the assets that may be held today, over the lookback
 * @param universe those assets among all
 * @param market the whole table, unless only moments are known
 * @param named every name in the table, selected or not
 * @param hasMeans whether mean returns are known
 */
public record Assets(
    Portfolio portfolio,
    Universe universe,
    Optional<Market> market,
    List<String> named,
    Optional<String> benchmark,
    OptionalDouble rowsPerYear,
    boolean hasMeans) {}

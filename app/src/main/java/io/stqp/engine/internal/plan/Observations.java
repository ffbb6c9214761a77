package io.stqp.engine.internal.plan;

import io.stqp.model.Samples;
import io.stqp.portfolio.Portfolio;
import java.util.Optional;

/** What a model is fitted to, if anything. A portfolio brings samples of its own. */
record Observations(Optional<Portfolio> portfolio, Optional<Samples> samples) {}

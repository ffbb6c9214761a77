package io.stqp.engine.internal.plan;

import io.stqp.model.Samples;
import java.util.Optional;

/** What a model is fitted to, if anything. A portfolio brings samples of its own. */
record Observations(Optional<Assets> assets, Optional<Samples> samples) {}

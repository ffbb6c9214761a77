package io.stqp.engine;

import io.stqp.check.GoodnessOfFit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A model as it was fitted to samples or to a portfolio.
 *
 * @param parameters the given and the estimated ones: numbers, flags, words and matrices
 * @param estimated the names of those that were estimated
 * @param samples the number of observed matrices; 0 if only moments were given
 * @param shrinkage the intensity with which the covariance was shrunk, if it was
 */
public record Fit(
    String model,
    Map<String, Object> parameters,
    List<String> estimated,
    int samples,
    OptionalDouble shrinkage,
    Optional<GoodnessOfFit> goodness) {}

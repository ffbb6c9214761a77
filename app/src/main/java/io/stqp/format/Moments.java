package io.stqp.format;

/** The mean returns of some assets and their covariance, in the same order. */
public record Moments(LabelledVector mean, LabelledMatrix covariance) {}

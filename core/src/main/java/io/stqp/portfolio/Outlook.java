package io.stqp.portfolio;

import io.stqp.solver.Solution;

/**
 * The calibrated decision for the period after the data end.
 *
 * @param solution the weights, with the promise as their value
 * @param level the adapted level a. It passes 1 after a run of breaches, and then counts as 1.
 * @param quantile what stands in for F⁻¹(α): the quantile at a of the past standardised outcomes
 */
public record Outlook(Solution solution, double level, double quantile) {}

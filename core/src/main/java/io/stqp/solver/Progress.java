package io.stqp.solver;

/**
 * The state of a running solve.
 *
 * @param value the best value found so far
 * @param lowerBound a valid bound on the minimum
 * @param nodes the search nodes visited
 */
public record Progress(double value, double lowerBound, long nodes) {}

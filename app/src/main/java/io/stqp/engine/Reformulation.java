package io.stqp.engine;

import io.stqp.problem.Problem;
import io.stqp.study.Variant;
import java.util.List;

/**
 * The deterministic problem of one counterpart on one instance.
 *
 * @param instance from 1
 * @param labels the names of the weights
 */
public record Reformulation(int instance, Variant variant, Problem problem, List<String> labels) {}

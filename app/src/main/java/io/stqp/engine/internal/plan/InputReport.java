package io.stqp.engine.internal.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What was read for a plan.
 *
 * @param files where each file that the scenario names was found
 * @param readings one line for each data input, without paths
 * @param digest a sum of the numbers and dates that the files gave
 */
public record InputReport(
    Map<Path, Path> files, List<String> readings, List<String> warnings, String digest) {}

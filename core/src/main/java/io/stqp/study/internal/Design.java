package io.stqp.study.internal;

import io.stqp.counterpart.Role;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;

/**
 * What a study is to do.
 *
 * @param instance makes the instance with an index from 0; the same index gives the same instance
 * @param realizations how many matrices each instance has to be scored on, drawn or observed
 * @param outOfSample how many fresh draws to score on
 * @param price whether to find the nominal optimum, which each decision's price is measured from
 * @param thresholds whether to find the convexity thresholds
 * @param riskLevel the level of every decision's Value-at-Risk and expected shortfall
 */
public record Design(
    int dimension,
    int instances,
    IntFunction<Instance> instance,
    List<Rule> rules,
    OptionalDouble riskAversion,
    int realizations,
    int outOfSample,
    boolean waitAndSee,
    boolean price,
    boolean thresholds,
    double riskLevel) {
  /** Returns the index of the first rule with a role, or −1. */
  int firstRule(Role role) {
    for (int rule = 0; rule < rules.size(); rule++) {
      if (rules.get(rule).provider().role() == role) {
        return rule;
      }
    }
    return -1;
  }
}

package io.stqp.study.internal;

import io.stqp.counterpart.Role;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;

/**
 * What a study is to do.
 *
 * @param name what the names of its units start with
 * @param instance makes the instance with an index from 0; the same index gives the same instance
 * @param realizations how many matrices each instance has to be scored on, drawn or observed
 * @param outOfSample how many fresh draws to score on
 * @param price whether to find the nominal optimum, which each decision's price is measured from
 * @param thresholds whether to find the convexity thresholds
 * @param riskLevel the level of every decision's Value-at-Risk and expected shortfall
 */
public record Design(
    String name,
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
  /** Returns this design without the convexity thresholds, which take O(n³) time. */
  public Design withoutThresholds() {
    return new Design(
        name,
        dimension,
        instances,
        instance,
        rules,
        riskAversion,
        realizations,
        outOfSample,
        waitAndSee,
        price,
        false,
        riskLevel);
  }

  /** Returns the rule whose solve also gives the nominal optimum, or −1. */
  int nominalRule() {
    return price ? firstRule(Role.NOMINAL) : -1;
  }

  /** Tells whether the nominal optimum takes a solve of its own. */
  boolean solvesNominal() {
    return price && nominalRule() < 0;
  }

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

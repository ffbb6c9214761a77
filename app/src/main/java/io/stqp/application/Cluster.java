package io.stqp.application;

import io.stqp.solver.Status;
import java.util.List;

/**
 * One dominant set. Later releases may add components, so read it, but do not construct it.
 *
 * @param members the items, counted from 0, in ascending order
 * @param weights how central each member is; they sum to 1
 * @param cohesion x'Ax: the weighted mean similarity among the members
 * @param status whether the set is proved the best among the items that were left
 */
public record Cluster(List<Integer> members, List<Double> weights, double cohesion, Status status) {
  /** Copies the lists. */
  public Cluster {
    members = List.copyOf(members);
    weights = List.copyOf(weights);
  }
}

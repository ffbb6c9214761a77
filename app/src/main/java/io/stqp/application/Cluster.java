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
 * @param weak whether it is likely noise: its contrast is under half that of an earlier cluster.
 *     The contrast is the members' mean similarity to each other, less that to all other items.
 */
public record Cluster(
    List<Integer> members, List<Double> weights, double cohesion, Status status, boolean weak) {
  /** Copies the lists. */
  public Cluster {
    members = List.copyOf(members);
    weights = List.copyOf(weights);
  }
}

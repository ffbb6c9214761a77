package io.stqp.study.internal.sampled;

import io.stqp.model.RandomStreams;
import io.stqp.problem.internal.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Sorts the draws into groups of like ones, so that one draw can stand for each group. Rare events
 * get groups of their own and keep their frequencies, which a plain subsample would blur. A draw is
 * known by its values a'Na at a few random vectors a.
 */
final class Strata implements Noise.Observer {
  private static final int PROBES = 12;

  private final double[][] probes;
  private final double[] product;

  /** By probe and draw. */
  private final double[][] marks;

  /**
   * Some draws, in rising order of their indices.
   *
   * @param probe the one whose values differ most among them
   * @param cut the mean of those values
   * @param spread their standard deviation, times the number of draws
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  record Group(int[] members, int probe, double cut, double spread) {}

  Strata(int dimension, int draws) {
    RandomGenerator random = RandomStreams.open(0);
    this.probes = new double[PROBES][dimension];
    for (double[] probe : probes) {
      Arrays.setAll(probe, i -> random.nextGaussian());
    }
    this.product = new double[dimension];
    this.marks = new double[PROBES][draws];
  }

  @Override
  public void accept(int index, double[][] rows, double share) {
    // Outliers are drawn in only halfway: they must not take all the groups, but their sizes count.
    for (int probe = 0; probe < PROBES; probe++) {
      Noise.multiply(rows, probes[probe], product);
      marks[probe][index] = Math.sqrt(share) * Matrices.dot(probes[probe], product);
    }
  }

  /** Cuts the widest group in two until there are that many, or each holds equal draws only. */
  List<Group> groups(int most) {
    PriorityQueue<Group> groups =
        new PriorityQueue<>(Comparator.comparingDouble(Group::spread).reversed());
    groups.add(group(IntStream.range(0, marks[0].length).toArray()));
    while (groups.size() < most && groups.element().spread() > 0) {
      Group widest = groups.remove();
      double[] values = marks[widest.probe()];
      int[] low = Arrays.stream(widest.members()).filter(k -> values[k] < widest.cut()).toArray();
      int[] high = Arrays.stream(widest.members()).filter(k -> values[k] >= widest.cut()).toArray();
      groups.addAll(
          low.length == 0 || high.length == 0
              ? List.of(new Group(widest.members(), 0, 0, 0))
              : List.of(group(low), group(high)));
    }
    return new ArrayList<>(groups);
  }

  private Group group(int[] members) {
    Group widest = new Group(members, 0, 0, 0);
    for (int probe = 0; probe < PROBES; probe++) {
      double[] values = marks[probe];
      double first = values[members[0]];
      double sum = 0;
      for (int k : members) {
        sum += values[k] - first;
      }
      double mean = first + sum / members.length;
      double squares = 0;
      for (int k : members) {
        squares += (values[k] - mean) * (values[k] - mean);
      }
      double spread = Math.sqrt(squares) * Math.sqrt(members.length);
      widest = spread > widest.spread() ? new Group(members, probe, mean, spread) : widest;
    }
    return widest;
  }
}

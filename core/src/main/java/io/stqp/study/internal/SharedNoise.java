package io.stqp.study.internal;

import io.stqp.model.Model;
import io.stqp.problem.SymmetricMatrix;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the instances whose draws differ in M alone, as under any model of the form M + noise.
 * Instances draw from the same streams, so one set of draws then serves them all.
 */
final class SharedNoise {
  private static final int PROBES = 3;
  private static final double ROUNDING = 0x1p-48;

  private SharedNoise() {}

  /** Divides instances into runs of neighbours with the same noise, and returns their lengths. */
  static List<Integer> runs(List<Instance> instances, DrawSet draws) {
    List<Integer> lengths = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= instances.size(); next++) {
      if (next == instances.size() || !share(instances.get(first), instances.get(next), draws)) {
        lengths.add(next - first);
        first = next;
      }
    }
    return lengths;
  }

  /**
   * Equal F and S give x'(Q̃ − M)x the same law in both instances, which makes sharing sound. The
   * probes show that it also leaves the figures as they would be without it.
   */
  private static boolean share(Instance first, Instance second, DrawSet draws) {
    Model one = first.model();
    Model other = second.model();
    if (first.isObserved()
        || !one.hasTriple()
        || !other.hasTriple()
        || !one.scale().equals(other.scale())
        || one.distribution().cdf(1) != other.distribution().cdf(1)) {
      return false;
    }
    for (int k = 0; k < Math.min(PROBES, draws.of(first).count()); k++) {
      if (!sameNoise(
          draws.of(first).get(k), one.location(), draws.of(second).get(k), other.location())) {
        return false;
      }
    }
    return true;
  }

  private static boolean sameNoise(
      SymmetricMatrix draw,
      SymmetricMatrix location,
      SymmetricMatrix otherDraw,
      SymmetricMatrix otherLocation) {
    for (int i = 0; i < draw.dimension(); i++) {
      for (int j = 0; j <= i; j++) {
        double noise = draw.get(i, j) - location.get(i, j);
        double otherNoise = otherDraw.get(i, j) - otherLocation.get(i, j);
        double size =
            Math.abs(noise) + Math.abs(location.get(i, j)) + Math.abs(otherLocation.get(i, j));
        if (Math.abs(noise - otherNoise) > ROUNDING * size) {
          return false;
        }
      }
    }
    return true;
  }
}

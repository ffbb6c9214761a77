package io.stqp.study.internal;

import io.stqp.model.Model;
import io.stqp.model.Samples;
import io.stqp.problem.SymmetricMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Finds the instances whose draws differ in M alone, as under any model of the form M + noise.
 * Instances draw from the same streams, so one set of draws then serves them all.
 */
final class SharedNoise {
  private static final int PROBES = 3;
  private static final double ROUNDING = 0x1p-48;

  private SharedNoise() {}

  /** Divides the instances into runs of neighbours with the same noise. */
  static List<List<InstanceStudy>> groups(
      List<InstanceStudy> studies, Function<Instance, Samples> draws) {
    List<List<InstanceStudy>> groups = new ArrayList<>();
    List<InstanceStudy> group = new ArrayList<>();
    for (InstanceStudy study : studies) {
      if (group.isEmpty() || !share(group.get(0).instance(), study.instance(), draws)) {
        group = new ArrayList<>();
        groups.add(group);
      }
      group.add(study);
    }
    return groups;
  }

  /**
   * Equal F and S give x'(Q̃ − M)x the same law in both instances, which makes sharing sound. The
   * probes show that it also leaves the figures as they would be without it.
   */
  private static boolean share(Instance first, Instance second, Function<Instance, Samples> draws) {
    Model one = first.model();
    Model other = second.model();
    if (first.isObserved()
        || !one.scale().equals(other.scale())
        || one.distribution().cdf(1) != other.distribution().cdf(1)) {
      return false;
    }
    for (int k = 0; k < Math.min(PROBES, draws.apply(first).count()); k++) {
      if (!sameNoise(
          draws.apply(first).get(k),
          one.location(),
          draws.apply(second).get(k),
          other.location())) {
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

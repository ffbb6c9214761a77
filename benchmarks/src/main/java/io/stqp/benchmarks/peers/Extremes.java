package io.stqp.benchmarks.peers;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import io.stqp.problem.Constraints;
import io.stqp.solver.SolveOptions;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The extremes of linear functions under some limits, which a model's bounds are made of. */
record Extremes(Constraints limits) {
  private static final double ROUNDING = 1e-9;

  /** Returns the greatest c'x on the simplex under the floors and caps alone. */
  double mostInBox(double[] c) {
    double[] x = IntStream.range(0, c.length).mapToDouble(limits::minWeight).toArray();
    double left = 1 - Arrays.stream(x).sum();
    for (int i : indices().boxed().sorted(Comparator.comparingDouble(k -> -c[k])).toList()) {
      double more = Math.min(left, limits.maxWeight(i) - x[i]);
      x[i] += more;
      left -= more;
    }
    return dot(c, x);
  }

  double leastInBox(double[] c) {
    return -mostInBox(Arrays.stream(c).map(entry -> -entry).toArray());
  }

  /** Returns a point with the greatest c'x under all the continuous limits. */
  double[] maximiser(double[] c) {
    MPModelProto.Builder model = new LimitModel(limits.continuous()).proto.setMaximize(true);
    indices().forEach(i -> model.getVariableBuilder(i).setObjectiveCoefficient(c[i]));
    MPSolutionResponse response = OrTools.GLOP.ask(model, SolveOptions.defaults());
    return indices().mapToDouble(response::getVariableValue).toArray();
  }

  /** Returns a weight whose floor and cap follow from those of the others, or else -1. */
  int slackWeight() {
    double floors = indices().mapToDouble(limits::minWeight).sum();
    double caps = indices().mapToDouble(limits::maxWeight).sum();
    return indices()
        .filter(i -> 1 - (caps - limits.maxWeight(i)) >= limits.minWeight(i) - ROUNDING)
        .filter(i -> 1 - (floors - limits.minWeight(i)) <= limits.maxWeight(i) + ROUNDING)
        .findFirst()
        .orElse(-1);
  }

  static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  private IntStream indices() {
    return IntStream.range(0, limits.dimension());
  }
}

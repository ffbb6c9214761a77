package io.stqp.benchmarks.peers;

import static io.stqp.benchmarks.peers.LimitModel.INFINITY;
import static io.stqp.benchmarks.peers.LimitModel.add;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import io.stqp.problem.Constraints;
import io.stqp.problem.LimitKind;
import io.stqp.problem.LinearRow;
import io.stqp.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The optimality conditions as a mixed-integer linear program. With limits a_r'x ≥ b_r, a minimiser
 * has Qx = λe + Σ η_r a_r for η ≥ 0, and a binary chooses between η_r = 0 and a_r'x = b_r. Then
 * x'Qx = λ + Σ η_r b_r, which is linear.
 */
final class KktModel {
  /** A limit that no point clears by more than this is an equation. */
  private static final double TIGHT = 1e-9;

  private final Constraints limits;
  private final int n;
  private final double[][] q;
  private final Extremes extremes;
  private final LimitModel model;

  /** The range of each (Qx)_i under the floors and caps. */
  private final double[] least;

  private final double[] most;

  /** The rows (Qx)_i − λ − Σ η_r a_ri = 0. */
  private final List<MPConstraintProto.Builder> stationarity = new ArrayList<>();

  private KktModel(Problem problem) {
    limits = problem.constraints();
    n = problem.dimension();
    q = problem.matrix().toArray();
    extremes = new Extremes(limits);
    model = new LimitModel(limits);
    least = Arrays.stream(q).mapToDouble(extremes::leastInBox).toArray();
    most = Arrays.stream(q).mapToDouble(extremes::mostInBox).toArray();
  }

  /** Returns the model of a problem over a polytope, or under max-holdings alone. */
  static Optional<MPModelProto.Builder> of(Problem problem) {
    Constraints limits = problem.constraints();
    boolean holdingsAlone = limits.kinds().equals(Set.of(LimitKind.MAX_HOLDINGS));
    if (LimitModel.hasSwitches(limits) && !holdingsAlone) {
      return Optional.empty();
    }
    KktModel kkt = new KktModel(problem);
    if (holdingsAlone) {
      kkt.addHoldings();
    } else if (limits.normalisedRows().isEmpty()) {
      kkt.addBox();
    } else {
      kkt.addPolytope();
    }
    return Optional.of(kkt.model.proto);
  }

  /** Each weight that is held has (Qx)_i ≤ λ, so x'Qx ≤ λ, with equality at a minimiser. */
  private void addHoldings() {
    double low = Arrays.stream(least).min().orElseThrow();
    double high = INFINITY;
    for (int i = 0; i < n; i++) {
      high = Math.min(high, q[i][i]);
    }
    int lambda = model.variable(low, high, 1);
    for (int i = 0; i < n; i++) {
      double above = Math.max(0, most[i] - low);
      add(add(model.row(q[i], -INFINITY, above), lambda, -1), n + i, above);
    }
  }

  /** Under floors and caps alone, λ lies among the gradients, and that bounds each η. */
  private void addBox() {
    double low = Arrays.stream(least).min().orElseThrow();
    double high = Arrays.stream(most).max().orElseThrow();
    int slack = extremes.slackWeight();
    if (slack >= 0) {
      low = least[slack];
      high = most[slack];
    }
    addStationarity(low, high);
    for (int i = 0; i < n; i++) {
      double width = limits.maxWeight(i) - limits.minWeight(i);
      if (i != slack) {
        addSide(unit(i, 1), limits.minWeight(i), width, Math.max(0, most[i] - low));
        addSide(unit(i, -1), -limits.maxWeight(i), width, Math.max(0, high - least[i]));
      }
    }
  }

  private void addPolytope() {
    addStationarity(-INFINITY, INFINITY);
    for (int i = 0; i < n; i++) {
      addRange(unit(i, 1), limits.minWeight(i), limits.maxWeight(i));
    }
    for (LinearRow row : limits.normalisedRows()) {
      addRange(row.coefficients(), row.min(), row.max());
    }
  }

  private void addRange(double[] a, double min, double max) {
    if (min == max) {
      addMultiplier(a, min, -INFINITY, INFINITY);
    } else {
      addBoundedSide(a, min);
      addBoundedSide(Arrays.stream(a).map(entry -> -entry).toArray(), -max);
    }
  }

  /**
   * For any admissible y, Σ η_r (a_r'y − b_r) = y'Qx − x'Qx, and no term is negative. So the y that
   * clears a limit furthest bounds its η.
   */
  private void addBoundedSide(double[] a, double b) {
    if (Arrays.stream(a).allMatch(entry -> entry > b)) {
      return;
    }
    double[] y = extremes.maximiser(a);
    double clearance = Extremes.dot(a, y) - b;
    if (clearance <= TIGHT) {
      addMultiplier(a, b, -INFINITY, INFINITY);
      return;
    }
    double[] gradient = Arrays.stream(q).mapToDouble(row -> Extremes.dot(row, y)).toArray();
    double spread = extremes.mostInBox(gradient) - extremes.leastInBox(least);
    addSide(a, b, clearance, spread / clearance);
  }

  private void addStationarity(double low, double high) {
    int lambda = model.variable(low, high, 1);
    for (double[] row : q) {
      stationarity.add(add(model.row(row, 0, 0), lambda, -1));
    }
  }

  /** Adds a'x ≥ b, which no point clears by more than the clearance, with η up to a bound. */
  private void addSide(double[] a, double b, double clearance, double bound) {
    int eta = addMultiplier(a, b, 0, bound);
    int tight = model.binary();
    add(add(model.row(-INFINITY, 0), eta, 1), tight, -bound);
    add(model.row(a, -INFINITY, b + clearance), tight, clearance);
  }

  private int addMultiplier(double[] a, double b, double min, double max) {
    int eta = model.variable(min, max, b);
    for (int i = 0; i < n; i++) {
      add(stationarity.get(i), eta, -a[i]);
    }
    return eta;
  }

  private double[] unit(int index, double sign) {
    double[] a = new double[n];
    a[index] = sign;
    return a;
  }
}

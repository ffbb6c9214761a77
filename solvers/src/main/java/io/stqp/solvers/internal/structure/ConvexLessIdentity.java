package io.stqp.solvers.internal.structure;

import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.search.Prover;
import io.stqp.solvers.internal.structure.EigenvalueBound.Shifted;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Matrices N = P − δI with P convex, in which a better point needs some heavy weights. A covariance
 * of low rank less a multiple of I is one.
 *
 * <p>If P has the minimum m, a value below v needs x'x &gt; (m − v)/δ, and so a weight above that.
 * The search keeps a range for each weight, on which the chord of −δ·x_i² lies below it. That
 * leaves a convex problem.
 */
final class ConvexLessIdentity implements Structure {
  /** With lighter weights, too many sets of them could make a better point. */
  private static final double LEAST_HEAVIEST = 0.2;

  @Override
  public long cost(long dimension) {
    return ConvexMatrix.cost(dimension);
  }

  @Override
  public @Nullable Prover find(ProofContext context, double threshold) {
    Shifted shifted = context.eigenvalues.shifted();
    return shifted != null
            && shifted.minimum() - threshold >= LEAST_HEAVIEST * shifted.shift()
            && shifted.convex().rounding() < context.tolerance() / 10
        ? new Ranges(context, shifted)
        : null;
  }

  /** A range for each weight, and a start for the convex problem. */
  private static final class Node {
    final double[] floors;
    final double[] caps;
    final double[] x;

    /** While a sweep lasts, the next weight without a floor is tried above this level. */
    double level;

    int next = Integer.MAX_VALUE;

    Node(double[] floors, double[] caps, double[] x) {
      this.floors = floors;
      this.caps = caps;
      this.x = x;
    }

    /** Keeps the part in which a weight is at most a value, and returns the other part. */
    Node cut(int index, double value) {
      Node above = new Node(floors.clone(), caps.clone(), x.clone());
      above.floors[index] = value;
      caps[index] = value;
      return above;
    }
  }

  /** The depth-first search over the ranges. */
  static final class Ranges implements Prover {
    /**
     * A cut costs two nodes and a sweep n, so a chord that loses this share of the deficit is cut.
     */
    private static final double CUT_SHARE = 0.4;

    /** A sweep keeps at least this share of the caps. Children with low floors are slow to end. */
    private static final double LEAST_STEP = 0.6;

    /** The search gives up when its open nodes would take more memory than this. */
    private static final long NODE_BYTES = 64L << 20;

    private final ProofContext context;
    private final double shift;
    private final TiltedDescent descent;
    private final double[] tilt;
    private final Deque<Node> open = new ArrayDeque<>();
    private long work;

    Ranges(ProofContext context, Shifted shifted) {
      this.context = context;
      shift = shifted.shift();
      descent = new TiltedDescent(shifted.convex(), context.watch::stopped);
      int n = context.matrix.size();
      tilt = new double[n];
      double[] caps = new double[n];
      Arrays.fill(caps, 1);
      open.push(new Node(new double[n], caps, context.best()));
    }

    @Override
    public Outcome advance(Claim claim, long budget) {
      long limit = work() + budget;
      while (!open.isEmpty()) {
        if (work() >= limit
            || 24L * tilt.length * open.size() > NODE_BYTES
            || context.watch.stopped()) {
          return new Undecided();
        }
        Node node = open.element();
        work += 5L * tilt.length;
        if (sweep(node)) {
          continue;
        }
        context.watch.count(1);
        double deficit = deficit(node, 1, claim);
        if (deficit <= 0) {
          open.pop();
          continue;
        }
        double[] x = node.x.clone();
        if (Vectors.normalise(x) && context.matrix.value(x) < claim.improvement()) {
          return new Refuted(x);
        }
        branch(node, deficit, claim);
      }
      return new Proved();
    }

    @Override
    public long work() {
      return work + descent.work;
    }

    /** Opens the next child of a sweep, and tells whether there was one. */
    private boolean sweep(Node node) {
      for (; node.next < tilt.length; node.next++) {
        if (node.floors[node.next] == 0 && node.caps[node.next] > node.level) {
          open.push(node.cut(node.next, node.level));
          return true;
        }
      }
      return false;
    }

    /** Returns how far the bound is below the threshold, with a cap on weights without a floor. */
    private double deficit(Node node, double cap, Claim claim) {
      double room = 1;
      for (double floor : node.floors) {
        room -= floor;
      }
      if (room < -1e-14) {
        return 0;
      }
      double offset = 0;
      for (int i = 0; i < tilt.length; i++) {
        double floor = node.floors[i];
        double most = floor + Math.max(0, room);
        node.caps[i] = node.caps[i] < most ? node.caps[i] : most;
        double top = floor == 0 && cap < node.caps[i] ? cap : node.caps[i];
        tilt[i] = -shift * (floor + top) / 2;
        offset += shift * floor * top;
      }
      double level = claim.threshold() - offset;
      double margin = (claim.improvement() - claim.threshold()) / 4;
      return level
          - descent.minimise(
              node.x,
              node.floors,
              tilt,
              (value, bound) -> bound >= level + margin || value - bound < (level - value) / 20);
    }

    private void branch(Node node, double deficit, Claim claim) {
      int worst = 0;
      int worstFloored = -1;
      double[] errors = new double[tilt.length];
      for (int i = 0; i < tilt.length; i++) {
        errors[i] = shift * (node.x[i] - node.floors[i]) * (node.caps[i] - node.x[i]);
        worst = errors[i] > errors[worst] ? i : worst;
        if (node.floors[i] > 0 && (worstFloored < 0 || errors[i] > errors[worstFloored])) {
          worstFloored = i;
        }
        node.caps[i] = Math.min(node.caps[i], node.floors[i] + descent.reach(i, deficit));
      }
      int cut =
          worstFloored >= 0 && errors[worstFloored] > CUT_SHARE * deficit ? worstFloored : worst;
      if (node.floors[cut] > 0) {
        double middle = (node.floors[cut] + node.caps[cut]) / 2;
        open.push(node.cut(cut, (middle + Math.min(node.caps[cut], node.x[cut])) / 2));
      } else {
        node.level = sweepLevel(node, deficit, claim);
        node.next = 0;
      }
    }

    /**
     * Looks for a cap on all weights without a floor that settles the node. What is then left is
     * one child for each of them above that cap, and most of those end at once.
     */
    private double sweepLevel(Node node, double firstDeficit, Claim claim) {
      double cap = 1;
      double lowest = 0;
      double deficit = firstDeficit;
      for (int round = 0; round < 8 && deficit > 0; round++) {
        double weight = 0;
        double chords = 0;
        for (int i = 0; i < tilt.length; i++) {
          weight += node.floors[i] == 0 ? node.x[i] : 0;
          chords += node.floors[i] == 0 ? node.x[i] * Math.min(cap, node.caps[i]) : 0;
        }
        if (chords == 0) {
          break;
        }
        lowest = round == 0 ? LEAST_STEP * chords / weight : lowest;
        cap = 0.98 * (chords - deficit / shift) / weight;
        if (cap <= lowest) {
          return lowest;
        }
        deficit = deficit(node, cap, claim);
      }
      return cap;
    }
  }
}

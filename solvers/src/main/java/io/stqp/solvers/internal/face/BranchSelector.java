package io.stqp.solvers.internal.face;

import io.stqp.solvers.internal.algebra.Vectors;
import java.util.Arrays;

/**
 * Chooses the candidates of a {@link Face} to branch on, as few as it can.
 *
 * <p>A minimal set T has a point y &gt; 0 on its candidates that gives every member a positive
 * weight: Wy &gt; 0. So for any λ ≥ 0 other than 0, T takes a candidate at which u = λ'W is
 * positive, and if there is none, the node is done. A good λ separates most columns of W from the
 * positive orthant. It comes from coordinate descent on the squared hinge loss Σ (1 + u_j)₊², as
 * for a linear classifier, starting from the parent's λ.
 */
final class BranchSelector {
  /** Steps a little longer than Newton's make up for the coupling between the multipliers. */
  private static final double OVERRELAXATION = 1.4;

  private final Face face;
  private final double[] multipliers;
  private double[] scores = new double[0];
  long work;

  BranchSelector(Face face) {
    this.face = face;
    multipliers = new double[face.depth];
  }

  /** Returns the first position to branch on in a new node, or −1 if the node is done. */
  int first(BranchSelector parent) {
    if (scores.length < face.size) {
      scores = new double[face.indices.length];
    }
    int last = face.depth - 1;
    System.arraycopy(parent.multipliers, 0, multipliers, 0, last);
    multipliers[last] = last == 0 ? 1 : 0;
    score();
    return choose();
  }

  /** Returns the next position to branch on after the one that the node lost, or −1. */
  int next(int removed) {
    scores[removed] = scores[face.size];
    return choose();
  }

  /** One sweep for each choice is enough, since the sweeps of a path add up. */
  private int choose() {
    if (face.depth > 1) {
      for (int s = face.depth - 1; s >= 0; s--) {
        improve(s);
      }
      work += 2L * face.depth * (face.size + 10);
    }
    double total = 0;
    for (double multiplier : multipliers) {
      total += multiplier;
    }
    int best = total > 0 ? greatest(scores) : scarcest();
    if (best < 0 && total > 0) {
      // The running scores carry rounding, which must not prune.
      score();
      best = greatest(scores);
    }
    return best;
  }

  /** One Newton step on one multiplier. */
  private void improve(int member) {
    double[] row = face.weights[member];
    double slope = 0;
    double curvature = 1e-300;
    for (int a = 0; a < face.size; a++) {
      double excess = 1 + scores[a];
      double entry = SignBit.zeroIfNegative(excess, row[a]);
      slope += excess * entry;
      curvature += entry * entry;
    }
    double step = Math.max(-multipliers[member], -OVERRELAXATION * slope / curvature);
    if (step != 0) {
      multipliers[member] += step;
      Vectors.add(scores, step, row, 0, face.size);
    }
  }

  private void score() {
    Arrays.fill(scores, 0, face.size, 0);
    Vectors.combine(scores, multipliers, face.weights, 0, face.depth, 0, face.size);
  }

  /** Falls back on the single row of W with the fewest positive entries. */
  private int scarcest() {
    double[] scarcest = face.weights[0];
    int fewest = Integer.MAX_VALUE;
    for (double[] row : face.weights) {
      int count = positives(row);
      if (count < fewest) {
        fewest = count;
        scarcest = row;
      }
    }
    return greatest(scarcest);
  }

  private int positives(double[] row) {
    int count = 0;
    for (int a = 0; a < face.size; a++) {
      count += SignBit.of(0 - row[a]);
    }
    return count;
  }

  private int greatest(double[] row) {
    int best = -1;
    double greatest = 0;
    for (int a = 0; a < face.size; a++) {
      if (!(row[a] <= greatest)) {
        greatest = row[a];
        best = a;
      }
    }
    return best;
  }
}

package io.stqp.study.internal;

import io.stqp.model.Distribution;
import io.stqp.model.Model;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.study.Score;
import io.stqp.study.Variant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** A decision x under evaluation. Under the model, x'Q̃x is x'Mx + Z·x'Sx, where Z follows F. */
final class Trial {
  /** The relative error that is put down to rounding. */
  private static final double ROUNDING = 0x1p-46;

  private final Variant variant;
  private final Solution solution;
  private final int[] support;
  private final double[] weights;
  private final double location;
  private final double scale;
  private final double rounding;
  private final Map<Score, Double> scores = new EnumMap<>(Score.class);

  Trial(Variant variant, Solution solution, Model model) {
    this.variant = variant;
    this.solution = solution;
    double[] x = solution.x();
    int[] indices = new int[x.length];
    int size = 0;
    for (int i = 0; i < x.length; i++) {
      if (x[i] != 0) {
        indices[size] = i;
        x[size++] = x[i];
      }
    }
    this.support = Arrays.copyOf(indices, size);
    this.weights = Arrays.copyOf(x, size);
    this.location = valueOn(model.location());
    this.scale = valueOn(model.scale());
    this.rounding = ROUNDING * (magnitudeOn(model.location()) + Math.abs(solution.value()));
  }

  Variant variant() {
    return variant;
  }

  Solution solution() {
    return solution;
  }

  /** Returns the indices of the weights that are not 0, in rising order. Do not change them. */
  int[] support() {
    return support;
  }

  /** Returns the weights on the support. Do not change them. */
  double[] weights() {
    return weights;
  }

  /** Returns the scores on draws, to be added to. */
  Map<Score, Double> scores() {
    return scores;
  }

  /** Returns x'Mx. */
  double location() {
    return location;
  }

  /**
   * Returns how far x'Q̃x may exceed x'Mx before the promise breaks. It allows for rounding, since
   * a riskless decision meets its promise exactly.
   */
  double margin() {
    return solution.value() - location + rounding;
  }

  /** Returns x'Q̃x where Z takes a given value. */
  double valueAt(double z) {
    return scale == 0 ? location : location + z * scale;
  }

  /** Returns how far the value at z lies above another value; 0 if that is only rounding. */
  double excessOver(double value, double z) {
    double excess = valueAt(z) - value;
    return Math.abs(excess) <= rounding ? 0 : excess;
  }

  /** Returns the probability that the promise holds. */
  double coverageUnder(Distribution law) {
    if (scale > 0) {
      return law.cdf((solution.value() - location) / scale);
    }
    return margin() >= 0 ? 1 : 0;
  }

  /** Returns x'Ax. */
  double valueOn(SymmetricMatrix matrix) {
    double sum = 0;
    for (int a = 0; a < support.length; a++) {
      double row = 0;
      for (int b = 0; b < support.length; b++) {
        row += weights[b] * matrix.get(support[a], support[b]);
      }
      sum += weights[a] * row;
    }
    return sum;
  }

  private double magnitudeOn(SymmetricMatrix matrix) {
    double sum = 0;
    for (int a = 0; a < support.length; a++) {
      for (int b = 0; b < support.length; b++) {
        sum += weights[a] * weights[b] * Math.abs(matrix.get(support[a], support[b]));
      }
    }
    return sum;
  }
}

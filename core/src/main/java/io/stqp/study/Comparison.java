package io.stqp.study;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * One row of the comparison: the scores of a counterpart, as means over the instances.
 *
 * @param variant with the derived parameters on which all instances agree
 * @param instances how many instances the means cover: all of them, unless the run was cancelled
 */
public record Comparison(Variant variant, int instances, Map<Score, Double> scores) {
  /** Copies the scores that are finite. */
  public Comparison {
    scores = Figures.finite(Score.class, scores);
  }

  /** Returns a mean score, if each of the instances has the score. */
  public OptionalDouble score(Score score) {
    return Figures.find(scores, score);
  }
}

package io.stqp.study;

import io.stqp.solver.Solution;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The solution of one counterpart on one instance, with its scores.
 *
 * @param instance from 1
 */
public record Decision(
    int instance, Variant variant, Solution solution, Map<Score, Double> scores) {
  /** Copies the scores that are finite. */
  public Decision {
    scores = Figures.finite(Score.class, scores);
  }

  /** Returns a score, unless the scenario did not ask for it or the model does not have it. */
  public OptionalDouble score(Score score) {
    return Figures.find(scores, score);
  }
}

package io.stqp.robust;

import io.stqp.problem.InvalidInputException;

/** Tells the user which counterpart needs which moment that the model lacks. */
final class RequiredMoment {
  private RequiredMoment() {}

  static double of(double value, String counterpart, String moment) {
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(
          counterpart
              + " needs the "
              + moment
              + " of the model's distribution, which does not exist: the tails are too heavy;"
              + " cce needs no moments");
    }
    return value;
  }
}

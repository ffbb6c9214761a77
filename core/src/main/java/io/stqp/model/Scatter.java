package io.stqp.model;

import io.stqp.plugin.Parameter;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Matrices;

/** How far samples lie from their mean, to which a model can fit the size of its noise. */
public final class Scatter {
  private Scatter() {}

  /**
   * Returns Σ‖C_k − mean‖²_F / (K − 1).
   *
   * @param mean {@link Samples#mean}, which the caller usually has already
   * @param estimated what is being estimated, for the message if there are too few samples
   * @throws InvalidInputException if there are fewer than two samples
   */
  public static double of(Samples samples, SymmetricMatrix mean, Parameter<?> estimated) {
    int count = samples.count();
    requireSamples(samples, estimated);
    double[] row = new double[mean.dimension()];
    double sum = 0;
    for (int k = 0; k < count; k++) {
      SymmetricMatrix sample = samples.get(k);
      for (int i = 0; i < row.length; i++) {
        sample.copyRow(i, row);
        mean.addRow(i, -1, row);
        sum += Matrices.dot(row, row);
      }
    }
    return sum / (count - 1);
  }

  /**
   * Refuses to estimate a parameter of the noise from fewer than two samples.
   *
   * @throws InvalidInputException with a message for the user
   */
  public static void requireSamples(Samples samples, Parameter<?> estimated) {
    int count = samples.count();
    if (count < 2) {
      String kind = samples.rowsPerSample().isPresent() ? "blocks of horizon rows" : "samples";
      throw new InvalidInputException(
          estimated.name()
              + " cannot be fitted: that takes at least 2 "
              + kind
              + ", and the data hold "
              + (count == 0 ? "none" : "1")
              + "; give "
              + estimated.name()
              + " under model");
    }
  }
}

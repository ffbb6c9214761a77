package io.stqp.model;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.util.Objects;
import java.util.function.IntFunction;

/** Samples that a function gives by their index. */
record IndexedSamples(int count, IntFunction<SymmetricMatrix> matrices) implements Samples {
  IndexedSamples {
    if (count < 1) {
      throw new InvalidInputException("samples need at least one matrix");
    }
  }

  @Override
  public SymmetricMatrix get(int index) {
    return matrices.apply(Objects.checkIndex(index, count));
  }
}

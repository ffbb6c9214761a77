package io.stqp.model;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;

/** Q ↦ λQ + D with λ above 0, which keeps the order of values and so the family of a model. */
record AffineMap(double factor, SymmetricMatrix shift) {
  AffineMap {
    if (!(factor > 0 && Double.isFinite(factor))) {
      throw new InvalidInputException("the factor must be above 0, but is " + factor);
    }
  }

  SymmetricMatrix apply(SymmetricMatrix matrix) {
    return shift.plus(factor, matrix);
  }

  /** Maps samples on demand. The images are no covariances, so they have no rows per sample. */
  Samples apply(Samples samples) {
    return new Samples() {
      @Override
      public int count() {
        return samples.count();
      }

      @Override
      public SymmetricMatrix get(int index) {
        return apply(samples.get(index));
      }

      @Override
      public SymmetricMatrix mean() {
        return apply(samples.mean());
      }

      @Override
      public SymmetricMatrix maximum() {
        return apply(samples.maximum());
      }
    };
  }
}

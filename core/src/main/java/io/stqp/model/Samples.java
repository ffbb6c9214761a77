package io.stqp.model;

import io.stqp.problem.SymmetricMatrix;
import java.util.OptionalInt;

/**
 * Observed or simulated matrices of one dimension. They may be made on demand, so that memory does
 * not grow with their number: ask for each once, and do not keep them all.
 */
public interface Samples {
  /** Returns the number K of matrices. */
  int count();

  /** Returns a matrix by its index from 0. The same index gives the same matrix. */
  SymmetricMatrix get(int index);

  /** Returns an estimate of the matrices' expectation: by default their average. */
  default SymmetricMatrix mean() {
    SymmetricMatrix sum = get(0);
    for (int k = 1; k < count(); k++) {
      sum = sum.plus(1, get(k));
    }
    return sum.times(1.0 / count());
  }

  /** Returns the entrywise maximum of the matrices. */
  default SymmetricMatrix maximum() {
    SymmetricMatrix maximum = get(0);
    for (int k = 1; k < count(); k++) {
      SymmetricMatrix soFar = maximum;
      SymmetricMatrix next = get(k);
      maximum =
          SymmetricMatrix.generate(
              next.dimension(), (i, j) -> Math.max(soFar.get(i, j), next.get(i, j)));
    }
    return maximum;
  }

  /** Returns the number h of rows behind each matrix, where they are realised covariances. */
  default OptionalInt rowsPerSample() {
    return OptionalInt.empty();
  }
}

package io.stqp.model;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.util.List;
import java.util.OptionalInt;

/**
 * Observed or simulated matrices of one dimension. They may be made on demand, so that memory does
 * not grow with their number: ask for each once, and do not keep them all.
 */
public interface Samples {
  /**
   * Returns these matrices as samples.
   *
   * @throws InvalidInputException if there are none, or their dimensions differ
   */
  static Samples of(List<SymmetricMatrix> matrices) {
    List<SymmetricMatrix> copy = List.copyOf(matrices);
    for (int k = 1; k < copy.size(); k++) {
      if (copy.get(k).dimension() != copy.get(0).dimension()) {
        throw new InvalidInputException(
            "sample "
                + (k + 1)
                + " has dimension "
                + copy.get(k).dimension()
                + ", but the first has dimension "
                + copy.get(0).dimension());
      }
    }
    return new IndexedSamples(copy.size(), copy::get);
  }

  /** Returns draws from a model, each made on demand from a random stream of its own. */
  static Samples drawn(Model model, int count, long seed) {
    return new IndexedSamples(count, index -> model.draw(RandomStreams.open(seed, index)));
  }

  /** Returns the number K of matrices. It is 0 where only their {@link #mean} is known. */
  int count();

  /** Returns a matrix by its index from 0. The same index gives the same matrix. */
  SymmetricMatrix get(int index);

  /** Returns an estimate of the matrices' expectation: by default their average. */
  default SymmetricMatrix mean() {
    double[][] sum = get(0).toArray();
    for (int k = 1; k < count(); k++) {
      SymmetricMatrix next = get(k);
      for (int i = 0; i < sum.length; i++) {
        next.addRow(i, 1, sum[i]);
      }
    }
    return SymmetricMatrix.adopt(sum).times(1.0 / count());
  }

  /** Returns the entrywise maximum of the matrices. */
  default SymmetricMatrix maximum() {
    double[][] maximum = get(0).toArray();
    for (int k = 1; k < count(); k++) {
      SymmetricMatrix next = get(k);
      for (int i = 0; i < maximum.length; i++) {
        for (int j = i; j < maximum.length; j++) {
          maximum[i][j] = Math.max(maximum[i][j], next.get(i, j));
        }
      }
    }
    return SymmetricMatrix.generate(maximum.length, (i, j) -> maximum[i][j]);
  }

  /** Returns the number h of rows behind each matrix, where they are realised covariances. */
  default OptionalInt rowsPerSample() {
    return OptionalInt.empty();
  }

  /**
   * Returns the samples λC + D, which go with {@link Model#affine}.
   *
   * @param factor λ, above 0
   * @param shift D
   */
  default Samples affine(double factor, SymmetricMatrix shift) {
    return new AffineMap(factor, shift).apply(this);
  }
}

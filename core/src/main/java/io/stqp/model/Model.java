package io.stqp.model;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.util.random.RandomGenerator;

/**
 * A random matrix Q̃ with a location-scale triple (F, M, S): for every x on the simplex, P[x'Q̃x ≤
 * t] = F((t − x'Mx) / x'Sx). Where x'Sx is 0, x'Q̃x equals x'Mx. Implementations are immutable.
 */
public interface Model {
  /** Returns F. */
  Distribution distribution();

  /** Returns M. */
  SymmetricMatrix location();

  /** Returns S. */
  SymmetricMatrix scale();

  /** Draws Q̃, taking all randomness from the generator. */
  SymmetricMatrix draw(RandomGenerator random);

  /** Returns the number of weights. */
  default int dimension() {
    return location().dimension();
  }

  /**
   * Returns E[Q̃] = M + m_F·S.
   *
   * @throws InvalidInputException if F has no mean
   */
  default SymmetricMatrix mean() {
    double mean = distribution().mean();
    if (!Double.isFinite(mean)) {
      throw new InvalidInputException("the model's distribution has no mean");
    }
    return location().plus(mean, scale());
  }
}

package io.stqp.solvers.internal.structure;

import io.stqp.solvers.internal.search.Incumbent;
import io.stqp.solvers.internal.search.NormalMatrix;
import io.stqp.solvers.internal.search.Prover;
import io.stqp.solvers.internal.search.Watch;

/** Makes the general provers, to which a structure hands the parts that it leaves. */
@FunctionalInterface
public interface ProverFactory {
  /** Returns a prover for a threshold and all lower ones. */
  Prover create(NormalMatrix matrix, Incumbent incumbent, double threshold, Watch watch);
}

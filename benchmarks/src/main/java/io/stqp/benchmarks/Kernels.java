package io.stqp.benchmarks;

import io.stqp.generator.Generators;
import io.stqp.model.RandomStreams;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solvers.internal.algebra.Cholesky;
import io.stqp.solvers.internal.algebra.LowSpectrum;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The solver's own dense kernels beside EJML's, which is why they exist. All copy their input. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init")
public class Kernels {
  /** The dimension. */
  @Param({"30", "200"})
  public int n;

  private SymmetricMatrix indefinite;
  private SymmetricMatrix definite;
  private LowSpectrum spectrum;

  /** Draws matrices; about a fifth of the indefinite one's eigenvalues are negative. */
  @Setup
  public void draw() {
    indefinite = Generators.uniform(n, RandomStreams.open(0)).plusIdentity(0.3 * Math.sqrt(n));
    definite = indefinite.plusIdentity(Math.sqrt(n));
    spectrum = new LowSpectrum(n);
  }

  /** The negative eigenpairs. */
  @Benchmark
  public int eigenOurs() {
    return spectrum.decompose(indefinite.toArray(), n, 0, () -> false);
  }

  /** All eigenpairs, since EJML offers no part of them. */
  @Benchmark
  public boolean eigenEjml() {
    return DecompositionFactory_DDRM.eig(n, true, true)
        .decompose(new DMatrixRMaj(indefinite.toArray()));
  }

  /** The test of positive definiteness. */
  @Benchmark
  public int choleskyOurs() {
    double[][] rows = definite.toArray();
    return Cholesky.factor(n, i -> rows[i], new double[n][], () -> false);
  }

  /** The same in EJML. */
  @Benchmark
  public boolean choleskyEjml() {
    return DecompositionFactory_DDRM.chol(n, true).decompose(new DMatrixRMaj(definite.toArray()));
  }
}

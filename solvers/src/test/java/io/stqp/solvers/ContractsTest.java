package io.stqp.solvers;

import io.stqp.solver.SolverProvider;
import io.stqp.solvers.auto.AutoSolverProvider;
import io.stqp.solvers.enumeration.EnumerationSolverProvider;
import io.stqp.solvers.local.LocalSolverProvider;
import io.stqp.solvers.replicator.ReplicatorSolverProvider;
import io.stqp.testkit.SolverContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  private abstract static class Contract extends SolverContract {
    private final SolverProvider provider;
    private final boolean exact;

    Contract(SolverProvider provider, boolean exact) {
      this.provider = provider;
      this.exact = exact;
    }

    @Override
    protected SolverProvider provider() {
      return provider;
    }

    @Override
    protected boolean isExact() {
      return exact;
    }
  }

  @Nested
  class Auto extends Contract {
    Auto() {
      super(new AutoSolverProvider(), true);
    }
  }

  @Nested
  class Enumeration extends Contract {
    Enumeration() {
      super(new EnumerationSolverProvider(), true);
    }
  }

  @Nested
  class Local extends Contract {
    Local() {
      super(new LocalSolverProvider(), false);
    }
  }

  @Nested
  class Replicator extends Contract {
    Replicator() {
      super(new ReplicatorSolverProvider(), false);
    }
  }
}

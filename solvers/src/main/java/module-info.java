/** The exact and the local solvers. */
module io.stqp.solvers {
  requires io.stqp.core;
  requires ejml.core;
  requires ejml.ddense;

  provides io.stqp.solver.SolverProvider with
      io.stqp.solvers.auto.AutoSolverProvider,
      io.stqp.solvers.enumeration.EnumerationSolverProvider,
      io.stqp.solvers.local.LocalSolverProvider,
      io.stqp.solvers.replicator.ReplicatorSolverProvider;
}

/** Contract tests for plugins. */
module io.stqp.testkit {
  requires transitive io.stqp.core;
  requires transitive org.assertj.core;
  requires transitive org.junit.jupiter.api;
  requires commons.math3;

  exports io.stqp.testkit;

  opens io.stqp.testkit;

  uses io.stqp.counterpart.CounterpartProvider;
  uses io.stqp.model.ModelProvider;
  uses io.stqp.solver.SolverProvider;
}

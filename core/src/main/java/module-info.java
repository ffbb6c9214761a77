/** The problem, the plugin interfaces, the study and portfolios. */
module io.stqp.core {
  requires transitive org.jspecify;
  requires transitive commons.math3;
  requires ejml.core;
  requires ejml.ddense;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.core;
  requires org.apache.commons.rng.sampling;

  exports io.stqp.check;
  exports io.stqp.counterpart;
  exports io.stqp.generator;
  exports io.stqp.model;
  exports io.stqp.plugin;
  exports io.stqp.portfolio;
  exports io.stqp.problem;
  exports io.stqp.solver;
  exports io.stqp.study;
  exports io.stqp.problem.internal to
      io.stqp.app;
  exports io.stqp.study.internal to
      io.stqp.app;
  exports io.stqp.study.internal.sampled to
      io.stqp.app;

  provides io.stqp.model.ModelProvider with
      io.stqp.model.Empirical;
  provides io.stqp.counterpart.CounterpartProvider with
      io.stqp.counterpart.Cce,
      io.stqp.counterpart.HereAndNow;
}

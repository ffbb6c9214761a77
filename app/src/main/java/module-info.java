/** The engine, scenarios, file formats, results and the report. */
module io.stqp.app {
  requires transitive com.google.guice;
  requires transitive io.stqp.core;
  requires ch.randelshofer.fastdoubleparser;
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.dataformat.yaml;
  requires java.xml;
  requires org.yaml.snakeyaml;

  // Guice is an automatic module, and so cannot ask for what it needs.
  requires com.google.common;
  requires jakarta.inject;
  requires static com.samskivert.jmustache;
  requires static info.picocli;

  exports io.stqp.application;
  exports io.stqp.engine;
  exports io.stqp.format;
  exports io.stqp.output;
  exports io.stqp.report;
  exports io.stqp.scenario;

  opens io.stqp.cli to
      info.picocli;

  uses io.stqp.counterpart.CounterpartProvider;
  uses io.stqp.model.ModelProvider;
  uses io.stqp.solver.SolverProvider;
}

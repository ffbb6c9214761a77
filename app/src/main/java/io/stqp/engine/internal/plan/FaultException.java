package io.stqp.engine.internal.plan;

import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Fault;

/** A refusal that already has its place in the scenario. */
final class FaultException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  final transient Fault fault;

  FaultException(Fault fault, Throwable cause) {
    super(fault.message(), cause);
    this.fault = fault;
  }
}

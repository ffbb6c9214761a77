package io.stqp.scenario.internal;

import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Fault;

/** A refusal that already has its place in the scenario. */
public final class FaultException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final transient Fault fault;

  /** Keeps the failure behind a fault. */
  public FaultException(Fault fault, Throwable cause) {
    super(fault.message(), cause);
    this.fault = fault;
  }

  /** Refuses a scenario for the first of its faults. */
  public FaultException(Fault fault, int others) {
    super(fault.message() + (others == 0 ? "" : " (validate lists " + others + " more)"));
    this.fault = fault;
  }

  public Fault fault() {
    return fault;
  }
}

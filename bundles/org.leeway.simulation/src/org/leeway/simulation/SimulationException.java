package org.leeway.simulation;

/** Refuses or fails a simulation, with a reason for the user. */
public final class SimulationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  /** A failure, such as "The platform capsized at 212 s." */
  public SimulationException(String reason) {
    super(reason);
    this.reason = reason;
  }

  @Override
  public String getMessage() {
    return reason;
  }
}

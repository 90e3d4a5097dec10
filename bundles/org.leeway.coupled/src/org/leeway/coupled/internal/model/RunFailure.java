package org.leeway.coupled.internal.model;

/** Says why a turbine cannot be simulated, or why a run has no answer, in words for the user. */
public final class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  /** A failure with its reason and, where there is one, its cure. */
  public RunFailure(String reason) {
    super(reason);
    this.reason = reason;
  }

  @Override
  public String getMessage() {
    return reason;
  }
}

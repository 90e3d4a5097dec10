package org.leeway.fitting;

/** The data or the knowledge give no distribution. The message tells users why. */
public final class FitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  FitException(String reason) {
    super(reason);
    this.reason = reason;
  }

  @Override
  public String getMessage() {
    return reason;
  }
}

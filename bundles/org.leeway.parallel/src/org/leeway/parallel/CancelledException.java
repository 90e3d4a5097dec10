package org.leeway.parallel;

/** Unwinds work that the user has cancelled. Let it pass. */
public final class CancelledException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the signal. */
  public CancelledException() {
    super("Cancelled");
  }
}

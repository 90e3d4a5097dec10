package org.leeway.longterm;

/** Refuses a long-term problem, with a message that says what is wrong and how to mend it. */
public final class LongTermException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A refusal with its reason. */
  public LongTermException(String message) {
    super(message);
  }
}

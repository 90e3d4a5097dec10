package org.leeway.openfast.internal;

/** Refuses a deck, or what is asked of it, with the place and the cure. */
public final class DeckException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  DeckException(String reason) {
    super(reason);
    this.reason = reason;
  }

  @Override
  public String getMessage() {
    return reason;
  }
}

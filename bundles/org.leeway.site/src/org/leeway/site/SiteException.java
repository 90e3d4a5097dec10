package org.leeway.site;

/** A site model cannot be made or used as asked. The message tells users why, and the cure. */
public final class SiteException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  /** A fault, in sentences for users. */
  public SiteException(String reason) {
    super(reason);
    this.reason = reason;
  }

  @Override
  public String getMessage() {
    return reason;
  }
}

package org.leeway.structure.internal;

/** A structure that cannot stand, float or be solved, with the cure in its message. */
public final class StructureException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  StructureException(String reason) {
    super(reason);
    this.reason = reason;
  }

  @Override
  public String getMessage() {
    return reason;
  }
}

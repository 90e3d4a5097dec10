package org.leeway.units;

/** A unit or quantity that cannot be read or converted. The message is meant for users. */
public final class UnitException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message says what is wrong and how to cure it. */
  public UnitException(String message) {
    super(message);
  }
}

package org.leeway.kriging;

/** The data cannot give the model that was asked for. The message is for the user. */
public final class KrigingException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  KrigingException(String message) {
    super(message);
  }
}

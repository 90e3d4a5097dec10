package org.leeway.series;

import java.io.IOException;

/** A file that cannot be read, with a message that names the place and the cure. */
public final class SeriesException extends IOException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  /** A fault. A reader leaves out the file's name, which Leeway puts in front. */
  public SeriesException(String message) {
    super(message);
    this.reason = message;
  }

  @Override
  public String getMessage() {
    return reason;
  }
}

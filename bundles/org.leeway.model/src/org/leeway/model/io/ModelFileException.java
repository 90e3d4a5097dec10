package org.leeway.model.io;

import java.io.IOException;
import org.eclipse.emf.ecore.resource.Resource;

/**
 * A model file cannot be read or written. The message is for users, in the form {@code file:line:
 * what is wrong and the cure}.
 */
public final class ModelFileException extends IOException implements Resource.Diagnostic {
  private final String location;
  private final int line;
  private final String reason;

  /**
   * Describes a fault in a file.
   *
   * @param location the file's path
   * @param line the line, counted from 1, or 0 if the fault has none
   * @param reason what is wrong and the cure
   */
  public ModelFileException(String location, int line, String reason) {
    super(location + (line > 0 ? ":" + line : "") + ": " + reason);
    this.location = location;
    this.line = line;
    this.reason = reason;
  }

  /** What is wrong and the cure, without the file and line. */
  public String reason() {
    return reason;
  }

  /** The file's path. */
  @Override
  public String getLocation() {
    return location;
  }

  /** The line, counted from 1, or 0 if the fault has none. */
  @Override
  public int getLine() {
    return line;
  }

  /** Always 0: faults are located by line. */
  @Override
  public int getColumn() {
    return 0;
  }
}

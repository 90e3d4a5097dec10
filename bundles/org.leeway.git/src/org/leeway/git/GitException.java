package org.leeway.git;

/** A git operation was refused or has failed. The message is for users, and names the cure. */
public final class GitException extends Exception {
  /** A refusal. */
  public GitException(String message) {
    super(message);
  }

  /** A failure with a cause. */
  public GitException(String message, Throwable cause) {
    super(message, cause);
  }
}

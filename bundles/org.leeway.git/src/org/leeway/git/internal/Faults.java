package org.leeway.git.internal;

import java.nio.file.AccessDeniedException;
import java.util.Objects;
import org.eclipse.jgit.errors.LockFailedException;
import org.eclipse.jgit.errors.TransportException;
import org.leeway.git.GitException;

/** Puts JGit's failures into words. */
public final class Faults {
  private Faults() {}

  /** The failure of an operation, such as "The pull". */
  public static GitException of(String what, Exception failure) {
    String reason = "";
    String cure = "";
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      reason = Objects.toString(cause.getMessage(), reason);
      if (cause instanceof LockFailedException) {
        cure = " Another git program may be at work in this folder. Try again when it has ended.";
      } else if (cause instanceof AccessDeniedException) {
        cure = " Permission is denied. Check the permissions of the file.";
      } else if (cause instanceof TransportException) {
        // What lies below says less: an unknown host's message is just its name.
        cure =
            " Check the remote's address, the network and your access to it."
                + " Git > Set Up Repository changes the address.";
        break;
      }
    }
    return new GitException(
        what + " failed: " + reason.strip().replaceFirst("\\.$", "") + "." + cure, failure);
  }
}

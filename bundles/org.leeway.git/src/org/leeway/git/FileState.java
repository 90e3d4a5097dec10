package org.leeway.git;

/** How a file differs from the last commit. */
public enum FileState {
  /** It is in no commit yet. */
  NEW,
  /** Its content is another. */
  CHANGED,
  /** It is gone. */
  DELETED,
  /** A merge has left a conflict in it. */
  CONFLICT
}

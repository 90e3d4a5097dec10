package org.leeway.ui.editing;

/** What a {@link ModelSession} tells its listeners. More may be added. */
public enum Change {
  /** A command was executed, undone or redone. */
  MODEL,
  /** A check has ended, so the problems may be others. */
  PROBLEMS,
  /** The states or the progress of steps may be others. During a run, some ten times a second. */
  STATES,
  /** A step has a new record, or a run has ended. */
  RESULTS,
  /** The selection is another. */
  SELECTION,
  /** The files were read again, and every model object is a new one. */
  RELOADED,
  /**
   * The session is about to save, run, undo, reload or close. A field that holds typed text must
   * execute its command now.
   */
  COMMIT
}

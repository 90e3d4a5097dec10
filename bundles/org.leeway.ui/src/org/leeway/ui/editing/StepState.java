package org.leeway.ui.editing;

import java.util.Locale;

/** Where a step stands. */
public enum StepState {
  /** It has an error that stops it from running. */
  INVALID,
  /** It has no result yet, or it was skipped or cancelled. */
  READY,
  /** It is being computed. */
  RUNNING,
  /** It has a result for the study as it is now. The result's status gives its standing. */
  DONE,
  /** Something that its result depends on has changed since. */
  STALE,
  /** It ran on the study as it is now, and gave no answer. */
  FAILED;

  /** The word for people. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

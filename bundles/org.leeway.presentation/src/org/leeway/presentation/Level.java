package org.leeway.presentation;

import org.leeway.step.Status;

/** How a notice should strike the reader. It is shown by a sign as well as by colour. */
public enum Level {
  /** A plain fact. */
  NEUTRAL,
  /** All is well. */
  GOOD,
  /** The reader should take care. */
  CAUTION,
  /** There is no answer, or the answer is bad news. */
  BAD;

  /** The level in which a result's standing is shown. */
  public static Level of(Status status) {
    return switch (status) {
      case OK -> GOOD;
      case IMPRECISE, UNCONFIRMED, BOUND_ONLY, INCOMPLETE -> CAUTION;
      default -> BAD;
    };
  }
}

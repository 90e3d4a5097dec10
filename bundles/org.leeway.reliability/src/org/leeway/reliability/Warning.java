package org.leeway.reliability;

/**
 * A reason to doubt an answer.
 *
 * @param kind what programs can act on
 * @param message what users read
 */
public record Warning(Kind kind, String message) {
  /** The kinds of doubt. Later versions may add more. */
  public enum Kind {
    /** Other parts of the limit state are near enough to add to the probability. */
    SEVERAL_DESIGN_POINTS,
    /** The limit state has a kink at the design point. */
    KINK,
    /** The limit state is too curved for the approximation. */
    STRONG_CURVATURE,
    /** The limit state leaves its own second-order approximation close to the design point. */
    NOT_QUADRATIC,
    /** The limit state is NaN not far beyond the design point. */
    UNDEFINED_NEARBY,
    /** There were no further starting points, so a nearer design point may have been missed. */
    SINGLE_START,
    /** The design point was not checked for being a minimum. */
    NOT_CHECKED,
    /** The median point fails, or every sample does. */
    MOSTLY_FAILING,
    /** So few samples failed that the estimate is rough. */
    FEW_FAILURES,
    /** The weights of the load cases add up to less than 1. */
    INCOMPLETE_WEIGHTS,
    /** Some calls of the model crashed or gave no number. */
    LOST_CALLS,
    /** The calls are too few to rule out another region of failure. */
    THINLY_PROBED
  }
}

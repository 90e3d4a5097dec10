package org.leeway.reliability;

/** The standing of a result. */
public enum Status {
  /** The answer stands, though it may come with warnings. */
  OK,
  /** The search found no design point that can be trusted. There is no answer. */
  NOT_CONVERGED,
  /** The limit state gave NaN where it matters. There is no answer. */
  INVALID,
  /** The method's formulas do not hold for this problem. There is no answer. */
  NOT_APPLICABLE,
  /** No sample failed. There is only an upper bound. */
  NO_FAILURES,
  /** The samples ran out before the target CoV. There is an estimate, with a wider interval. */
  TARGET_NOT_REACHED,
  /** There is an estimate, but no independent method agrees with it. */
  UNCONFIRMED
}

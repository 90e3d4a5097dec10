package org.leeway.kriging;

/** The polynomial about which the process varies. Its coefficients are estimated. */
public enum Trend {
  /** A mean of zero: simple Kriging. */
  ZERO,
  /** An unknown constant: ordinary Kriging. */
  CONSTANT,
  /** A constant and a term for each input. */
  LINEAR,
  /** Also every square and every product of two inputs. */
  QUADRATIC
}

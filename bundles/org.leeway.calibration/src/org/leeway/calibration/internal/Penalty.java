package org.leeway.calibration.internal;

/** What it costs a code that a design case misses the target. It is 0 at the target. */
@FunctionalInterface
public interface Penalty {
  /** The square of the miss: Eq. 1 of Morat&oacute; and Sriramula (2021). */
  Penalty QUADRATIC = excess -> excess * excess;

  /** The penalty for a reliability index that lies so far above the target. */
  double of(double excess);

  /** c d + exp(-c d) - 1, which is harder on too little safety than on too much: their Eq. 2. */
  static Penalty exponential(double c) {
    if (!(c > 0)) {
      throw new IllegalArgumentException("c must be positive: " + c);
    }
    return excess -> c * excess + Math.expm1(-c * excess);
  }
}

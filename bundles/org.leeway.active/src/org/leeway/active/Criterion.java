package org.leeway.active;

/** How the next calls are chosen. The surrogate has the mean m and the deviation s at a point. */
public enum Criterion {
  /** The least |m| / s: where the sign of g is least certain. */
  U,
  /** The greatest expected feasibility, E[max(0, 2 s - |g|)]. */
  EXPECTED_FEASIBILITY,
  /** The call that leaves the least E[max(0, s - |g|)], integrated over the variables' law. */
  SUR_BICHON
}

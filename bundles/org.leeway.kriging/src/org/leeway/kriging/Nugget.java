package org.leeway.kriging;

/** Whether the responses scatter, beyond any known noise, by a variance that is to be estimated. */
public enum Nugget {
  /** They do not: the model passes through them. Repeats of a point count as their mean. */
  NONE,
  /** They do. */
  ESTIMATED,
  /** They do if that makes them clearly more likely. */
  AUTOMATIC
}

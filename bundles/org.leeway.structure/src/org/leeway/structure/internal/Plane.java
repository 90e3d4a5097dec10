package org.leeway.structure.internal;

/** A vertical plane of bending. */
public enum Plane {
  /** Along the wind. */
  FORE_AFT,
  /** Across the wind. */
  SIDE_SIDE
}

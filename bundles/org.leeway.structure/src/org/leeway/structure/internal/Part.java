package org.leeway.structure.internal;

/** A tube of a support structure. */
public enum Part {
  /** The monopile, with its embedded length. */
  PILE,
  /** The sleeve between pile and tower. */
  TRANSITION_PIECE,
  /** The tower. */
  TOWER
}

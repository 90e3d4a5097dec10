package org.leeway.kriging;

/** What a {@link Surrogate} fits in the place of the responses. */
public enum Transform {
  /** The responses themselves. */
  NONE,
  /** Their logarithms, which suits a positive response that spans decades. */
  LOG
}

package org.leeway.active;

/** How the surrogate is sampled, for the probability and for the candidates of the next calls. */
public enum Sampling {
  /** Monte Carlo while failure is common, and importance sampling otherwise. */
  AUTOMATIC,
  /** From the variables' own law, as in AK-MCS. It reaches probabilities of about 1e-4. */
  MONTE_CARLO,
  /** Around the regions that subset simulation finds on the surrogate. */
  IMPORTANCE
}

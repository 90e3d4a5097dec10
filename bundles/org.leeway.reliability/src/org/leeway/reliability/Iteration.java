package org.leeway.reliability;

/**
 * One iterate of a design-point search, for a convergence chart. All three are distances in
 * standard normal space, and the last two go to 0.
 *
 * @param beta the distance from the origin, negative if the median point fails
 * @param offLimitState |g| / |gradient|, the distance from the limit state
 * @param offNormal the distance from the line through the origin along the gradient
 */
public record Iteration(double beta, double offLimitState, double offNormal) {}

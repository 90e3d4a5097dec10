package org.leeway.probability;

import org.leeway.probability.internal.laws.Truncated;

/**
 * The law of one random variable. Implementations are immutable and thread-safe.
 *
 * <p>Each tail has its own function and inverse, so that small probabilities keep their digits. A
 * NaN argument, or a probability outside [0, 1], gives NaN.
 */
public interface Distribution {
  /** The logarithm of the density; of the probability mass for a discrete or constant law. */
  double logDensity(double x);

  /** The density; the probability mass for a discrete or constant law. */
  default double density(double x) {
    return Math.exp(logDensity(x));
  }

  /** P(X &le; x). */
  double cdf(double x);

  /** P(X &gt; x), never computed as {@code 1 - cdf}. */
  double survival(double x);

  /** The smallest value with {@code cdf(x) >= p}: the value at fractile p. */
  double quantile(double p);

  /** The smallest value with {@code survival(x) <= p}. */
  double inverseSurvival(double p);

  /** The mean, which is infinite for a very heavy tail. */
  double mean();

  /** The standard deviation, which is infinite for a heavy tail. */
  double sd();

  /** The smallest closed interval that holds all of the probability. */
  Support support();

  /** Whether the law takes several separate values, so that it has no smooth map from u. */
  default boolean isDiscrete() {
    return false;
  }

  /** Whether the law takes one value only. */
  default boolean isConstant() {
    return false;
  }

  /** The value that has the same fractile as the standard normal value u. */
  default double fromStandardNormal(double u) {
    return u <= 0 ? quantile(StandardNormal.cdf(u)) : inverseSurvival(StandardNormal.survival(u));
  }

  /** The standard normal value that has the same fractile as x; infinite outside the support. */
  default double toStandardNormal(double x) {
    double below = cdf(x);
    return below <= 0.5
        ? StandardNormal.quantile(below)
        : StandardNormal.inverseSurvival(survival(x));
  }

  /** The derivative dx/du of {@link #fromStandardNormal} at u, given its value x there. */
  default double slope(double u, double x) {
    double slope = Math.exp(StandardNormal.logDensity(u) - logDensity(x));
    // Where x has been rounded onto an end of the support, it no longer moves with u.
    return slope == Double.POSITIVE_INFINITY && support().endsAt(x) ? 0 : slope;
  }

  /** Fills the first {@code count} places of {@code out} with independent samples. */
  default void sample(RandomStream stream, double[] out, int count) {
    stream.fillStandardNormal(out, count);
    for (int i = 0; i < count; i++) {
      out[i] = fromStandardNormal(out[i]);
    }
  }

  /**
   * This law, given that lower &le; X &le; upper. Either bound may be infinite.
   *
   * @throws ProbabilityException if the interval holds no probability, or less than 1e-280
   */
  default Distribution truncated(double lower, double upper) {
    return Truncated.of(this, lower, upper);
  }
}

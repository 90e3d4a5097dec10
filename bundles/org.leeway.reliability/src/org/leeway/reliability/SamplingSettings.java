package org.leeway.reliability;

import java.util.OptionalDouble;

/** How many samples to take, and from which seed. The seed is 1 unless it is set. */
public final class SamplingSettings {
  /** The most samples that one run can take. */
  public static final long MAX_SAMPLES = 1_000_000_000_000L;

  private final long maxSamples;
  private final OptionalDouble targetCov;
  private final long seed;

  private SamplingSettings(long maxSamples, OptionalDouble targetCov, long seed) {
    if (maxSamples < 1 || maxSamples > MAX_SAMPLES) {
      throw new IllegalArgumentException(
          "The number of samples must be from 1 to 1e12, not " + maxSamples + ".");
    }
    this.maxSamples = maxSamples;
    this.targetCov = targetCov;
    this.seed = seed;
  }

  /** Takes exactly this many samples. */
  public static SamplingSettings exactly(long samples) {
    return new SamplingSettings(samples, OptionalDouble.empty(), 1);
  }

  /** Stops when the estimate has this coefficient of variation, or at the most samples allowed. */
  public static SamplingSettings untilCov(double targetCov, long maxSamples) {
    if (!(targetCov > 0 && targetCov < 1)) {
      throw new IllegalArgumentException(
          "The target CoV must lie between 0 and 1, as 0.05 for 5 %, not "
              + Text.number(targetCov)
              + ".");
    }
    return new SamplingSettings(maxSamples, OptionalDouble.of(targetCov), 1);
  }

  /** Returns a copy with another seed. */
  public SamplingSettings withSeed(long other) {
    return new SamplingSettings(maxSamples, targetCov, other);
  }

  /** Returns the most samples, which without a target CoV is their exact number. */
  public long maxSamples() {
    return maxSamples;
  }

  /** Returns the coefficient of variation at which to stop. */
  public OptionalDouble targetCov() {
    return targetCov;
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }
}

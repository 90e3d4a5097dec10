package org.leeway.series;

/**
 * The statistics of a channel, in its own unit. Missing values are left out, and where all are
 * missing every statistic is NaN. Immutable.
 */
public final class ChannelStatistics {
  private final String name;
  private final String unit;
  private final long missing;
  private final double mean;
  private final double sd;
  private final double min;
  private final double max;

  ChannelStatistics(
      String name, String unit, long missing, double mean, double sd, double min, double max) {
    this.name = name;
    this.unit = unit;
    this.missing = missing;
    this.mean = mean;
    this.sd = sd;
    this.min = min;
    this.max = max;
  }

  /** The channel's name. */
  public String name() {
    return name;
  }

  /** The channel's unit. */
  public String unit() {
    return unit;
  }

  /** The number of rows that have no value. */
  public long missing() {
    return missing;
  }

  /** The mean. */
  public double mean() {
    return mean;
  }

  /** The standard deviation, whose sum of squares is divided by n. */
  public double sd() {
    return sd;
  }

  /** The smallest value. */
  public double min() {
    return min;
  }

  /** The largest value. */
  public double max() {
    return max;
  }
}

package org.leeway.series;

import java.util.function.DoubleConsumer;

/** Statistics in one pass and constant memory, by Welford's update. */
final class Moments implements DoubleConsumer {
  private long count;
  private long missing;
  private double origin;
  private double mean;
  private double squares;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  @Override
  public void accept(double value) {
    if (Double.isNaN(value)) {
      missing++;
      return;
    }
    if (count++ == 0) {
      // Measured from the first value, a small scatter about a large mean keeps its digits.
      origin = value;
    }
    double shifted = value - origin;
    double change = shifted - mean;
    mean += change / count;
    squares += change * (shifted - mean);
    min = Math.min(min, value);
    max = Math.max(max, value);
  }

  ChannelStatistics statistics(String name, String unit) {
    double none = Double.NaN;
    return count == 0
        ? new ChannelStatistics(name, unit, missing, none, none, none, none)
        : new ChannelStatistics(
            name, unit, missing, origin + mean, Math.sqrt(squares / count), min, max);
  }
}

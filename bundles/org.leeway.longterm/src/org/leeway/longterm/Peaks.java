package org.leeway.longterm;

import java.util.stream.DoubleStream;

/** The few values of a series that extrapolation needs. */
public final class Peaks {
  private Peaks() {}

  /** The largest value in each of so many blocks of equal length. */
  public static double[] blockMaxima(double[] time, double[] values, int blocks) {
    double[] maxima = Numbers.tabulate(blocks, block -> Double.NEGATIVE_INFINITY);
    double length = (time[time.length - 1] - time[0]) / blocks;
    for (int i = 0; i < values.length; i++) {
      int block = Math.min(blocks - 1, (int) ((time[i] - time[0]) / length));
      maxima[block] = Math.max(maxima[block], values[i]);
    }
    return maxima;
  }

  /**
   * The largest peaks, falling. A peak is the highest value of an excursion above the mean, so that
   * one gust or wave gives one. Where there are too few, the mean fills up the rest.
   */
  public static double[] largest(double[] values, int count) {
    double mean = Numbers.mean(values);
    DoubleStream.Builder found = DoubleStream.builder();
    double peak = mean;
    for (int i = 0; i <= values.length; i++) {
      if (i < values.length && values[i] > mean) {
        peak = Math.max(peak, values[i]);
      } else if (peak > mean) {
        found.add(peak);
        peak = mean;
      }
    }
    double[] rising = found.build().sorted().toArray();
    return Numbers.tabulate(
        count, rank -> rank < rising.length ? rising[rising.length - 1 - rank] : mean);
  }
}

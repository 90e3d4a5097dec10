package org.leeway.kriging;

import java.util.Arrays;

/**
 * Maps each input's range to [-1/2, 1/2] and the responses to about 1, so that units don't matter.
 */
final class Scaling {
  final double[] centres;
  final double[] ranges;
  final double offset;
  final double spread;

  Scaling(TrainingSet data, Trend trend) {
    centres = new double[data.dimension()];
    ranges = new double[data.dimension()];
    for (int input = 0; input < ranges.length; input++) {
      double range = data.max(input) - data.min(input);
      centres[input] = data.min(input) + range / 2;
      ranges[input] = orSize(range, centres[input]);
    }
    double mean = trend == Trend.ZERO ? 0 : Arrays.stream(data.y).average().orElseThrow();
    double square = Arrays.stream(data.y).map(y -> (y - mean) * (y - mean)).average().orElseThrow();
    offset = mean;
    spread = orSize(Math.sqrt(square), mean);
    if (!(spread * spread > 1e-250 && spread * spread < 1e250)
        || !Arrays.stream(ranges).allMatch(Double::isFinite)) {
      throw new KrigingException(
          "The values are too large or too small to be squared. Scale them.");
    }
  }

  /** Scales {@code count} points, from index {@code from} on. */
  double[][] unit(double[][] x, int from, int count) {
    double[][] unit = new double[ranges.length][count];
    for (int input = 0; input < ranges.length; input++) {
      for (int point = 0; point < count; point++) {
        unit[input][point] = (x[input][from + point] - centres[input]) / ranges[input];
      }
    }
    return unit;
  }

  /** The width, unless it is only the rounding of a constant. */
  private static double orSize(double width, double level) {
    if (width > 4 * Math.ulp(level)) {
      return width;
    }
    return level == 0 ? 1 : Math.abs(level);
  }
}

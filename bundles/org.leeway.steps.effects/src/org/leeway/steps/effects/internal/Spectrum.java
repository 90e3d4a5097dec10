package org.leeway.steps.effects.internal;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** A one-sided power spectral density by Welch's method, whose area is about the variance. */
record Spectrum(double spacing, double[] density) {
  static final int FEWEST_VALUES = 64;

  private static final int LONGEST_SEGMENT = 16_384;

  /** Hann windows of a quarter of the series or less, which overlap by half or more. */
  static Spectrum of(double[] values, double step) {
    int length = Math.min(LONGEST_SEGMENT, Integer.highestOneBit(values.length / 4));
    int segments = 1 + (int) Math.ceil((values.length - length) / (length / 2.0));
    double mean = Arrays.stream(values).average().orElseThrow();
    double[] window = new double[length];
    Arrays.setAll(window, i -> Math.pow(StrictMath.sin(Math.PI * i / length), 2));
    double scale = step / segments / Arrays.stream(window).map(weight -> weight * weight).sum();
    double[] density = new double[length / 2 + 1];
    for (int segment = 0; segment < segments; segment++) {
      int from = (int) ((long) segment * (values.length - length) / (segments - 1));
      double[][] parts = new double[2][length];
      Arrays.setAll(parts[0], i -> window[i] * (values[from + i] - mean));
      FastFourierTransformer.transformInPlace(
          parts, DftNormalization.STANDARD, TransformType.FORWARD);
      for (int k = 0; k < density.length; k++) {
        double sides = k == 0 || k == length / 2 ? 1 : 2;
        density[k] += sides * scale * (parts[0][k] * parts[0][k] + parts[1][k] * parts[1][k]);
      }
    }
    return new Spectrum(1 / (length * step), density);
  }
}

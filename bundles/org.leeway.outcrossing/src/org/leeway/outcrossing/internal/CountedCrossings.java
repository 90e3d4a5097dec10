package org.leeway.outcrossing.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.leeway.probability.RandomStream;

/**
 * The upcrossings in one long simulation of the same wind and mode. It checks FORM at a level that
 * is crossed often enough to count.
 *
 * @param level the highest that is crossed {@link #CROSSINGS} times; NaN if there is none
 * @param rate its upcrossings a second
 */
public record CountedCrossings(double level, double rate, double duration) {
  /** Crossings come in clumps, so that these give the rate to about a fifth. */
  public static final int CROSSINGS = 200;

  private static final int STEPS = 1 << 19;

  /** Simulates about 44,000 periods of the mode. */
  public static CountedCrossings of(Wind wind, Oscillator oscillator, long seed) {
    double[] loads =
        Arrays.stream(gusts(wind, oscillator, seed))
            .map(gust -> oscillator.load().applyAsDouble(wind.mean() + gust, wind.mean()))
            .toArray();
    double[] memory = oscillator.memory();
    double[] response = new double[STEPS - memory.length];
    for (int i = 0; i < response.length; i++) {
      for (int k = 0; k < memory.length; k++) {
        response[i] += memory[k] * loads[i + memory.length - k];
      }
    }
    double duration = (response.length - 1) * oscillator.step();
    double[] rising = Arrays.stream(response).sorted().toArray();
    for (double above = CROSSINGS; above < rising.length / 2.0; above *= 1.15) {
      double level = rising[rising.length - 1 - (int) above];
      long count =
          IntStream.range(1, response.length)
              .filter(i -> response[i - 1] <= level && response[i] > level)
              .count();
      if (count >= CROSSINGS) {
        return new CountedCrossings(level, count / duration, duration);
      }
    }
    return new CountedCrossings(Double.NaN, Double.NaN, duration);
  }

  private static double[] gusts(Wind wind, Oscillator oscillator, long seed) {
    RandomStream stream = RandomStream.of(seed, 0);
    double spacing = 1 / (STEPS * oscillator.step());
    double[][] parts = new double[2][STEPS];
    for (int k = 1; k * spacing < oscillator.highestFrequency(); k++) {
      double amplitude = Math.sqrt(wind.spectrum(k * spacing) * spacing);
      parts[0][k] = amplitude * stream.nextStandardNormal();
      parts[1][k] = amplitude * stream.nextStandardNormal();
    }
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
    return parts[0];
  }
}

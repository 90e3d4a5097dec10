package org.leeway.site.internal.summary;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.leeway.fitting.FitException;
import org.leeway.fitting.FitFamily;
import org.leeway.fitting.Sample;
import org.leeway.probability.StandardNormal;

/**
 * A fractile of the largest response in one state, from the maxima of some seeds, with its 95 %
 * interval. NaN stands where the seeds are too few to tell.
 */
public record ShortTermFractile(double value, double lower, double upper) {
  private static final double Z = StandardNormal.quantile(0.975);
  private static final ShortTermFractile UNKNOWN =
      new ShortTermFractile(Double.NaN, Double.NaN, Double.NaN);

  /**
   * From a Gumbel law that is fitted by maximum likelihood, with its large-sample interval.
   *
   * @param runsPerState a state's duration over that of a run
   */
  public static ShortTermFractile gumbel(double[] maxima, double fractile, double runsPerState) {
    if (maxima.length > 1 && Arrays.stream(maxima).allMatch(each -> each == maxima[0])) {
      return new ShortTermFractile(maxima[0], maxima[0], maxima[0]);
    }
    try {
      Map<String, Double> law = FitFamily.GUMBEL.fit(Sample.of(maxima)).law().arguments();
      double scale = law.getOrDefault("scale", Double.NaN);
      double reduced = -Math.log(-Math.log(fractile) / runsPerState);
      double value = law.getOrDefault("location", Double.NaN) + scale * reduced;
      // From the inverse of Fisher's information; 0.42278 is 1 less Euler's constant.
      double error =
          scale * Math.sqrt((1 + 6 * Math.pow((reduced + 0.42278) / Math.PI, 2)) / maxima.length);
      return new ShortTermFractile(value, value - Z * error, value + Z * error);
    } catch (FitException tooFew) {
      return UNKNOWN;
    }
  }

  /** From the ranks of the maxima alone, which cannot reach beyond the largest. */
  public static ShortTermFractile empirical(double[] maxima, double fractile, double runsPerState) {
    if (maxima.length < 2) {
      return UNKNOWN;
    }
    Sample sample = Sample.of(maxima);
    double p = Math.pow(fractile, 1 / runsPerState);
    double error = Math.sqrt(p * (1 - p) / maxima.length);
    DoubleUnaryOperator at =
        share ->
            Math.min(share, 1 - share) * maxima.length < 0.5 - 1e-9
                ? Double.NaN
                : sample.quantile(share);
    return new ShortTermFractile(
        at.applyAsDouble(p), at.applyAsDouble(p - Z * error), at.applyAsDouble(p + Z * error));
  }
}

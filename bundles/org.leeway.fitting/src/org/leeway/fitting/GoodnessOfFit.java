package org.leeway.fitting;

import java.util.Arrays;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.RandomStream;

/**
 * The Kolmogorov-Smirnov test of a fitted law. A law lies closer to the sample that it was fitted
 * to than the test's tables assume, so the p-value comes from a parametric bootstrap: samples are
 * drawn from the law, and each is fitted anew.
 */
public final class GoodnessOfFit {
  /** Larger samples are stood in for by ones of this size, since the scaled distance settles. */
  private static final int LARGEST_REPLICATE = 500;

  private GoodnessOfFit() {}

  /**
   * The chance of a distance as large as the fit's, were the values independent draws from its
   * family. It is at least 1 / (replicates + 1). It is NaN for a weighted sample, and where fewer
   * than half of the replicates can be fitted.
   */
  public static double pValue(
      Fit fit, int replicates, long seed, Workers workers, Progress progress) {
    Sample sample = fit.sample();
    if (sample.isWeighted() || replicates < 1) {
      return Double.NaN;
    }
    double[] distances = new double[replicates];
    workers.forEach(
        replicates,
        index -> {
          progress.checkCancelled();
          distances[index] = replicate(fit, RandomStream.of(seed, index));
        });
    double observed = scaledDistance(sample, fit.law());
    long fitted = Arrays.stream(distances).filter(Double::isFinite).count();
    long farther = Arrays.stream(distances).filter(distance -> distance >= observed).count();
    return 2 * fitted < replicates ? Double.NaN : (farther + 1.0) / (fitted + 1);
  }

  private static double replicate(Fit fit, RandomStream stream) {
    double[] values = new double[Math.min(fit.sample().size(), LARGEST_REPLICATE)];
    fit.law().distribution().sample(stream, values, values.length);
    try {
      Sample drawn = Sample.of(values);
      return scaledDistance(drawn, fit.family().estimate(drawn));
    } catch (FitException noFit) {
      // The sample itself has a fit, so it is compared with those that have one too.
      return Double.NaN;
    }
  }

  /** Bol'shev's form, whose law hardly depends on the size. */
  private static double scaledDistance(Sample sample, NamedLaw law) {
    double root = Math.sqrt(sample.size());
    return root * sample.distanceTo(law.distribution()) + 1 / (6 * root);
  }
}

package org.leeway.longterm;

import java.util.Arrays;
import org.leeway.probability.RandomStream;

/**
 * The short-term law at one state, from its seeds' maxima: the mean and covariance of the
 * likelihood, which Metropolis's chain samples. The prior is flat in the location and ln scale,
 * which leaves ln scale unbiased however few the seeds.
 *
 * @param mean the location, ln scale and any shape
 * @param covariance theirs, with the location counted in units of the scale
 */
record SeedFit(double[] mean, double[][] covariance) {
  private static final int BATCH = 1000;
  private static final int MAX_BATCHES = 40;
  private static final double SETTLED = 0.01;
  private static final int SETTLED_BATCHES = 3;
  private static final double EULER = 0.5772156649015329;
  private static final double LARGEST_SHAPE = 0.7;

  /** The least number of seeds whose likelihood has a covariance worth the name. */
  static int leastSeeds(ShortTermLaw law) {
    return law == ShortTermLaw.GEV ? 10 : 5;
  }

  /** Samples in batches until three in a row move no moment by 1 % of its spread. */
  static SeedFit of(ShortTermLaw law, double[] maxima, RandomStream stream) {
    double scale = Numbers.sd(maxima) * Math.sqrt(6) / Math.PI;
    double location = Numbers.mean(maxima) - EULER * scale;
    Chain chain =
        new Chain(law, Arrays.stream(maxima).map(y -> (y - location) / scale).toArray(), stream);
    chain.advance(BATCH / 4);
    chain.forget();
    SeedFit fit = chain.advance(BATCH);
    for (int batch = 1, calm = 1; batch < MAX_BATCHES && calm < SETTLED_BATCHES; batch++) {
      SeedFit next = chain.advance(BATCH);
      calm = next.isNear(fit) ? calm + 1 : 1;
      fit = next;
    }
    double[][] covariance = fit.covarianceAt(Math.exp(-fit.mean[1]));
    double[] mean = fit.mean.clone();
    mean[0] = location + scale * mean[0];
    mean[1] += Math.log(scale);
    return new SeedFit(mean, covariance);
  }

  /** The covariance with the location in the response's unit, at this scale. */
  double[][] covarianceAt(double scale) {
    double[][] scaled = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
    for (int a = 0; a < mean.length; a++) {
      scaled[0][a] *= scale;
      scaled[a][0] *= scale;
    }
    return scaled;
  }

  private boolean isNear(SeedFit other) {
    for (int a = 0; a < mean.length; a++) {
      if (Math.abs(mean[a] - other.mean[a]) > SETTLED * Math.sqrt(covariance[a][a])) {
        return false;
      }
      for (int b = 0; b <= a; b++) {
        double spread = Math.sqrt(covariance[a][a] * covariance[b][b]);
        if (Math.abs(covariance[a][b] - other.covariance[a][b]) > SETTLED * spread) {
          return false;
        }
      }
    }
    return true;
  }

  /** A random walk over the parameters of standardised maxima, with its running moments. */
  private static final class Chain {
    /** Steps times the root of the seeds, which accept about a third. */
    private static final double[] STEPS = {1.7, 1.3, 1.0};

    private final ShortTermLaw law;
    private final double[] maxima;
    private final RandomStream stream;
    private double[] at;
    private double height;
    private double[] sums;
    private double[][] products;
    private int count;

    Chain(ShortTermLaw law, double[] maxima, RandomStream stream) {
      this.law = law;
      this.maxima = maxima;
      this.stream = stream;
      at = new double[law.parameters()];
      sums = new double[at.length];
      products = new double[at.length][at.length];
      height = logLikelihood(at);
    }

    void forget() {
      sums = new double[at.length];
      products = new double[at.length][at.length];
      count = 0;
    }

    SeedFit advance(int steps) {
      double size = 1 / Math.sqrt(maxima.length);
      for (int step = 0; step < steps; step++) {
        double[] trial =
            Numbers.tabulate(at.length, a -> at[a] + size * STEPS[a] * stream.nextStandardNormal());
        double trialHeight = logLikelihood(trial);
        if (trialHeight + stream.nextStandardExponential() > height) {
          at = trial;
          height = trialHeight;
        }
        for (int a = 0; a < at.length; a++) {
          sums[a] += at[a];
          for (int b = 0; b < at.length; b++) {
            products[a][b] += at[a] * at[b];
          }
        }
      }
      count += steps;
      double[] mean = Numbers.tabulate(at.length, a -> sums[a] / count);
      double[][] covariance = new double[at.length][0];
      Arrays.setAll(
          covariance,
          a -> Numbers.tabulate(at.length, b -> products[a][b] / count - mean[a] * mean[b]));
      return new SeedFit(mean, covariance);
    }

    private double logLikelihood(double[] theta) {
      double shape = theta.length > 2 ? theta[2] : 0;
      if (Math.abs(shape) > LARGEST_SHAPE) {
        return Double.NEGATIVE_INFINITY;
      }
      double inverseScale = Math.exp(-theta[1]);
      double sum = -maxima.length * theta[1];
      for (double y : maxima) {
        sum += law.logDensity((y - theta[0]) * inverseScale, shape);
      }
      return sum;
    }
  }
}

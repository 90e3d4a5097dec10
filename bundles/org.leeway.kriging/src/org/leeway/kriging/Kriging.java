package org.leeway.kriging;

import java.util.Arrays;
import java.util.Locale;
import org.leeway.kriging.Posterior.Reduction;
import org.leeway.linear.Elementwise;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;

/**
 * A polynomial trend plus a Gaussian process, conditioned on training data. Variances are those of
 * the underlying function, without noise, and include the uncertainty of the trend. Immutable and
 * thread-safe.
 */
public final class Kriging {
  /** The most training points. A fit keeps four matrices of this order. */
  public static final int MAX_POINTS = 5000;

  private static final int BLOCK = 256;

  private final TrainingSet data;
  private final KrigingSettings settings;
  private final Scaling scaling;
  private final Repeats repeats;
  private final Basis basis;
  private final Hyperparameters hyperparameters;
  private final boolean converged;
  private final Posterior posterior;

  private Kriging(TrainingSet data, KrigingSettings settings, Workers workers, Progress progress) {
    this.data = data;
    this.settings = settings;
    scaling = new Scaling(data, settings.trend());
    repeats = new Repeats(Sample.of(data, scaling), settings.nugget() != Nugget.NONE);
    Sample sample = repeats.distinct;
    basis = new Basis(settings.trend(), sample);
    Hyperparameters given = settings.given();
    if (given != null && settings.isFixed()) {
      requirePoints(basis.dropped() > 0 ? 1 : 0);
      hyperparameters = given;
      converged = true;
    } else {
      requirePoints(2);
      Estimation.Outcome outcome =
          new Estimation(sample, scaling, settings, workers, progress).run(basis.size());
      hyperparameters = outcome.values();
      converged = outcome.converged();
    }
    double[] lengths = hyperparameters.lengths();
    Arrays.setAll(lengths, input -> lengths[input] / scaling.ranges[input]);
    double[] noise =
        Arrays.stream(sample.noise())
            .map(known -> known * scaling.spread * scaling.spread + hyperparameters.nugget())
            .map(variance -> variance / hyperparameters.variance())
            .toArray();
    posterior =
        new Posterior(
            sample, basis, new Correlation(settings.kernel(), lengths, sample.x()), noise);
  }

  /**
   * Fits on the calling thread; see {@link #fit(TrainingSet, KrigingSettings, Workers, Progress)}.
   */
  public static Kriging fit(TrainingSet data, KrigingSettings settings) {
    return fit(data, settings, Workers.SERIAL, Progress.NONE);
  }

  /**
   * Fits a model by maximum likelihood, unless its hyperparameters are fixed. Fitting the same data
   * with the {@link #hyperparameters} fixed gives the same model again, digit for digit.
   *
   * @throws KrigingException if there are too few points for the trend, or too many
   */
  public static Kriging fit(
      TrainingSet data, KrigingSettings settings, Workers workers, Progress progress) {
    Hyperparameters given = settings.given();
    if (given != null && given.lengths().length != data.dimension()) {
      throw new IllegalArgumentException("Each input needs one length scale");
    }
    if (data.size() > MAX_POINTS) {
      throw new KrigingException(
          "Kriging takes at most " + MAX_POINTS + " points, not " + data.size() + ". Use fewer.");
    }
    Kriging model = new Kriging(data, settings, workers, progress);
    progress.report(1);
    return model;
  }

  /** The data that it was fitted to. */
  public TrainingSet data() {
    return data;
  }

  /** The settings that it was fitted with. */
  public KrigingSettings settings() {
    return settings;
  }

  /** The length scales and variances, for a refit to keep or to start from. */
  public Hyperparameters hyperparameters() {
    return hyperparameters;
  }

  /** False if the search for the hyperparameters was still gaining when it was stopped. */
  public boolean isConverged() {
    return converged;
  }

  /** The number of points once repeats are merged. */
  public int distinctPoints() {
    return repeats.distinct.size();
  }

  /** The number of the trend's terms that were left out, because the points cannot tell them. */
  public int droppedTerms() {
    return basis.dropped();
  }

  /** The log-likelihood of the responses at the distinct points. */
  public double logLikelihood() {
    double variance = hyperparameters.variance() / (scaling.spread * scaling.spread);
    return -Likelihood.minusLog(posterior.regression, variance)
        - distinctPoints() * StrictMath.log(scaling.spread);
  }

  /**
   * Writes the means at the first {@code count} points. A point costs as the training points do.
   */
  public void mean(double[][] x, int count, double[] out) {
    for (int from = 0; from < count; from += BLOCK) {
      int length = Math.min(BLOCK, count - from);
      unscaleMeans(posterior.mean(unit(x, from, length), length), length, out, from);
    }
  }

  /** Writes the means and the variances. A point costs as the square of the training points. */
  public void predict(double[][] x, int count, double[] meanOut, double[] varianceOut) {
    double[] mean = new double[Math.min(BLOCK, count)];
    double[][] rows = new double[distinctPoints()][mean.length];
    for (int from = 0; from < count; from += BLOCK) {
      int length = Math.min(BLOCK, count - from);
      Reduction reduction = posterior.reduce(unit(x, from, length), length, mean, rows);
      unscaleMeans(mean, length, meanOut, from);
      double[] variance = Posterior.variance(reduction, length);
      Elementwise.scale(hyperparameters.variance(), variance, 0, length);
      System.arraycopy(variance, 0, varianceOut, from, length);
    }
  }

  /** The posterior covariance {@code [point of a][point of b]} of the first points of two sets. */
  public double[][] covariance(double[][] a, int countA, double[][] b, int countB) {
    double[][] unitA = unit(a, 0, countA);
    Reduction ofA = posterior.reduce(unitA, countA);
    double[][] covariance = new double[countA][countB];
    for (int from = 0; from < countB; from += BLOCK) {
      int length = Math.min(BLOCK, countB - from);
      double[][] block = posterior.covariance(unitA, ofA, unit(b, from, length));
      for (int row = 0; row < countA; row++) {
        Elementwise.scale(hyperparameters.variance(), block[row], 0, length);
        System.arraycopy(block[row], 0, covariance[row], from, length);
      }
    }
    return covariance;
  }

  /** Writes the exact gradient of the mean at a point, and returns the mean. */
  public double meanGradient(double[] point, double[] gradientOut) {
    double[][] unit = unit(point);
    unscaleGradient(posterior.meanGradient(unit), scaling.spread, gradientOut);
    return scaling.offset + scaling.spread * posterior.mean(unit, 1)[0];
  }

  /** Writes the exact gradient of the variance at a point, and returns the variance. */
  public double varianceGradient(double[] point, double[] gradientOut) {
    double[][] unit = unit(point);
    Reduction reduction = posterior.reduce(unit, 1);
    double variance = hyperparameters.variance();
    unscaleGradient(posterior.varianceGradient(unit, reduction), variance, gradientOut);
    return variance * Posterior.variance(reduction, 1)[0];
  }

  /** Predicts each training response from the others, in closed form. Repeats go together. */
  public LeaveOneOut leaveOneOut() {
    CrossValidation left = new CrossValidation(posterior, repeats.sites());
    double[] means = new double[data.size()];
    double[] variances = new double[data.size()];
    for (int point = 0; point < means.length; point++) {
      int kept = repeats.kept[point];
      double error = left.errors[kept];
      means[point] = scaling.offset + scaling.spread * (repeats.distinct.y()[kept] - error);
      variances[point] = hyperparameters.variance() * left.variances[kept];
    }
    return new LeaveOneOut(means, variances);
  }

  private void requirePoints(int beyondTerms) {
    if (distinctPoints() < basis.size() + beyondTerms) {
      throw new KrigingException(
          "A "
              + settings.trend().name().toLowerCase(Locale.ROOT)
              + " trend needs at least "
              + (basis.size() + basis.dropped() + beyondTerms)
              + " different points here, and there are "
              + distinctPoints()
              + (basis.size() > 1 ? ". Add points or take a simpler trend." : ". Add points."));
    }
  }

  private double[][] unit(double[] point) {
    return unit(Correlation.transpose(new double[][] {point}, point.length), 0, 1);
  }

  private double[][] unit(double[][] x, int from, int count) {
    if (x.length < data.dimension()) {
      throw new IllegalArgumentException("Expected " + data.dimension() + " inputs: " + x.length);
    }
    return scaling.unit(x, from, count);
  }

  private void unscaleMeans(double[] means, int count, double[] out, int from) {
    for (int point = 0; point < count; point++) {
      out[from + point] = scaling.offset + scaling.spread * means[point];
    }
  }

  private void unscaleGradient(double[] gradient, double factor, double[] out) {
    for (int input = 0; input < gradient.length; input++) {
      out[input] = factor * gradient[input] / scaling.ranges[input];
    }
  }
}

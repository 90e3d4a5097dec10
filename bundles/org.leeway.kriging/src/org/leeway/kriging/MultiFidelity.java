package org.leeway.kriging;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.leeway.formula.DifferentiableFunction;
import org.leeway.linear.Elementwise;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;

/**
 * A surrogate of a cheap model, corrected by a few runs of an accurate one: accurate = scale
 * &times; coarse + a Gaussian process (Kennedy and O'Hagan, 2000), fitted level by level. With a
 * log transform this holds for the logarithms. Immutable and thread-safe.
 */
public final class MultiFidelity implements DifferentiableFunction {
  /** The scale, a mean, a variance and a length scale are fitted, also with one point left out. */
  public static final int LEAST_POINTS = 5;

  private static final int MOST_FOLDS = 12;
  private static final int GRID_STEPS = 4;

  private final Surrogate coarse;
  private final double scale;
  private final Kriging correction;

  /** How the correction would follow the coarse model, which is what a wrong scale leaves over. */
  private final Kriging following;

  private final double scaleVariance;

  private MultiFidelity(Surrogate coarse, double scale, Kriging correction, boolean scaleIsFitted) {
    this.coarse = coarse;
    this.scale = scale;
    this.correction = correction;
    TrainingSet residuals = correction.data();
    double[] low = means(coarse.model(), residuals.x);
    KrigingSettings fixed = correction.settings().withFixed(correction.hyperparameters());
    following = Kriging.fit(TrainingSet.of(residuals.x, low).withNoise(residuals.noise), fixed);
    // With the hyperparameters held, the log-likelihood is a parabola in the scale.
    double curvature =
        scaleIsFitted
            ? 2 * correction.logLikelihood()
                - Kriging.fit(less(residuals, 1, low), fixed).logLikelihood()
                - Kriging.fit(less(residuals, -1, low), fixed).logLikelihood()
            : Double.POSITIVE_INFINITY;
    scaleVariance = curvature > 0 ? 1 / curvature : 0;
  }

  /**
   * Fits the correction, and the scale if that is not to stay 1, by maximum likelihood.
   *
   * @throws KrigingException if there are too few points, or a response has no logarithm
   */
  public static MultiFidelity fit(
      Surrogate coarse, TrainingSet accurate, boolean fitScale, KrigingSettings settings) {
    TrainingSet data =
        coarse.transform() == Transform.LOG ? Surrogate.logarithms(accurate) : accurate;
    double[] low = means(coarse.model(), data.x);
    double spread = Math.sqrt(StatUtils.variance(data.y) / StatUtils.variance(low));
    boolean scaled = fitScale && spread > 0 && Double.isFinite(spread);
    double scale = scaled ? likeliestScale(data, low, spread, settings.withStarts(2)) : 1;
    return new MultiFidelity(coarse, scale, Kriging.fit(less(data, scale, low), settings), scaled);
  }

  /**
   * Predicts each accurate response by a correction that is fitted anew without it. Repeats of a
   * point go out together; more than 12 points go out in 12 groups.
   *
   * @throws KrigingException if there are fewer than {@value #LEAST_POINTS} different points
   */
  public static double[] crossValidate(
      Surrogate coarse,
      TrainingSet accurate,
      boolean fitScale,
      KrigingSettings settings,
      Workers workers,
      Progress progress) {
    int[] site = sites(accurate);
    int sites = Arrays.stream(site).max().orElseThrow() + 1;
    if (sites < LEAST_POINTS) {
      throw new KrigingException(
          "A correction and its error need at least "
              + LEAST_POINTS
              + " different accurate points, and there are "
              + sites
              + ". Add points.");
    }
    int folds = Math.min(sites, MOST_FOLDS);
    double[] predicted = new double[accurate.size()];
    workers.forEach(
        folds,
        fold -> {
          progress.checkCancelled();
          int[] kept =
              IntStream.range(0, site.length).filter(i -> site[i] % folds != fold).toArray();
          double[] all = new double[site.length];
          fit(coarse, accurate.select(kept), fitScale, settings)
              .evaluate(accurate.x, all.length, all);
          IntStream.range(0, site.length)
              .filter(i -> site[i] % folds == fold)
              .forEach(i -> predicted[i] = all[i]);
        });
    return predicted;
  }

  /** Numbers the different points of a set from 0, and gives each row's number. */
  public static int[] sites(TrainingSet data) {
    Map<List<Double>, Integer> numbers = new HashMap<>();
    int[] site = new int[data.size()];
    for (int i = 0; i < site.length; i++) {
      int row = i;
      List<Double> point = Arrays.stream(data.x).map(input -> input[row]).toList();
      site[i] = numbers.getOrDefault(point, numbers.size());
      numbers.put(point, site[i]);
    }
    return site;
  }

  /** The surrogate of the cheap model. */
  public Surrogate coarse() {
    return coarse;
  }

  /** The factor on the coarse model, or the power of it under a log transform. */
  public double scale() {
    return scale;
  }

  /** The standard error of the scale; 0 if it was not fitted. */
  public double scaleError() {
    return Math.sqrt(scaleVariance);
  }

  /** The model of what the scaled coarse model misses. */
  public Kriging correction() {
    return correction;
  }

  @Override
  public int arity() {
    return coarse.arity();
  }

  @Override
  public boolean isCheap() {
    return true;
  }

  @Override
  public void evaluate(double[][] x, int count, double[] out) {
    double[] low = new double[count];
    coarse.model().mean(x, count, low);
    correction.mean(x, count, out);
    for (int point = 0; point < count; point++) {
      out[point] = coarse.response(out[point] + scale * low[point]);
    }
  }

  @Override
  public double gradient(double[] point, double[] gradientOut) {
    double[] low = new double[arity()];
    double value =
        coarse.response(
            scale * coarse.model().meanGradient(point, low)
                + correction.meanGradient(point, gradientOut));
    Elementwise.addMultiple(scale, low, 0, arity(), gradientOut);
    if (coarse.transform() == Transform.LOG) {
      Elementwise.scale(value, gradientOut, 0, arity());
    }
    return value;
  }

  /**
   * Writes the standard deviations from the coarse model, the correction and the scale together.
   */
  public void deviation(double[][] x, int count, double[] out) {
    double[] low = new double[count];
    double[] lowVariance = new double[count];
    double[] added = new double[count];
    double[] followed = new double[count];
    coarse.model().predict(x, count, low, lowVariance);
    correction.predict(x, count, added, out);
    following.mean(x, count, followed);
    for (int point = 0; point < count; point++) {
      double left = low[point] - followed[point];
      double variance =
          out[point] + scale * scale * lowVariance[point] + scaleVariance * left * left;
      out[point] = coarse.deviation(added[point] + scale * low[point], variance);
    }
  }

  /** The likelihood may have several peaks, so a grid about 1 comes before the local search. */
  private static double likeliestScale(
      TrainingSet data, double[] low, double spread, KrigingSettings settings) {
    UnivariateFunction likelihood =
        scale -> Kriging.fit(less(data, scale, low), settings).logLikelihood();
    double step = Math.max(1, spread) / 2;
    double best = 1;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = -GRID_STEPS; i <= GRID_STEPS; i++) {
      double value = likelihood.value(1 + i * step);
      if (value > highest) {
        highest = value;
        best = 1 + i * step;
      }
    }
    return new BrentOptimizer(1e-6, 1e-4 * step)
        .optimize(
            new MaxEval(200),
            new UnivariateObjectiveFunction(likelihood),
            GoalType.MAXIMIZE,
            new SearchInterval(best - step, best + step, best))
        .getPoint();
  }

  private static TrainingSet less(TrainingSet data, double factor, double[] low) {
    double[] y = data.responses();
    Elementwise.addMultiple(-factor, low, 0, y.length, y);
    return TrainingSet.of(data.x, y).withNoise(data.noise);
  }

  private static double[] means(Kriging model, double[][] x) {
    double[] means = new double[x[0].length];
    model.mean(x, means.length, means);
    return means;
  }
}

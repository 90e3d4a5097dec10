package org.leeway.longterm;

import java.util.Arrays;
import org.leeway.kriging.Hyperparameters;
import org.leeway.kriging.Kernel;
import org.leeway.kriging.Kriging;
import org.leeway.kriging.KrigingException;
import org.leeway.kriging.KrigingSettings;
import org.leeway.kriging.Nugget;
import org.leeway.kriging.TrainingSet;
import org.leeway.kriging.Trend;
import org.leeway.linear.Elementwise;

/**
 * The prior of one parameter over standardised states: a plane with vague coefficients, plus a
 * Mat&eacute;rn 3/2 process.
 *
 * @param inputs gives the standardised coordinates of states
 * @param level the variance of the plane's height
 * @param slope the variance of each of its slopes
 */
record Prior(
    Standardiser inputs,
    double mean,
    double level,
    double slope,
    double variance,
    double[] lengths) {
  /** Shorter lengths would let the process pass for the seeds' noise. */
  private static final double SHORTEST = 0.5;

  /** Few points often suggest that a variable acts linearly or not at all. None is taken to. */
  private static final double LONGEST = 5;

  private static final double VARIANCE_STEP = 1.6;
  private static final int VARIANCE_STEPS = 40;

  /** A fall of the log likelihood by so much is one standard error. */
  private static final double PLAUSIBLE = 0.5;

  private static final double[] MATERN = {1, 1, 0};

  /**
   * Takes the lengths from a Kriging model of the parameter alone, and the largest variance that is
   * then plausible.
   *
   * @param leastSd where the likelihood finds no process at all, it has only failed to see one
   */
  static Prior fit(
      Standardiser inputs,
      double[][] x,
      double[] values,
      double[] noise,
      double slopeSd,
      double leastSd) {
    TrainingSet data = TrainingSet.of(inputs.apply(x), values).withNoise(noise);
    KrigingSettings settings =
        KrigingSettings.defaults()
            .withKernel(Kernel.MATERN_3_2)
            .withTrend(Trend.LINEAR)
            .withNugget(Nugget.NONE)
            .withStarts(3);
    try {
      double[] lengths =
          Arrays.stream(Kriging.fit(data, settings).hyperparameters().lengths())
              .map(length -> Math.max(SHORTEST, Math.min(LONGEST, length)))
              .toArray();
      double variance = leastSd * leastSd;
      double best = Double.NEGATIVE_INFINITY;
      for (int step = 0; step < VARIANCE_STEPS; step++) {
        double trial = step == 0 ? variance : variance * VARIANCE_STEP;
        double likelihood =
            Kriging.fit(data, settings.withFixed(Hyperparameters.of(lengths, trial)))
                .logLikelihood();
        if (likelihood < best - PLAUSIBLE) {
          break;
        }
        best = Math.max(best, likelihood);
        variance = trial;
      }
      double level = Math.pow(3 * Math.max(slopeSd, Numbers.sd(values)), 2);
      return new Prior(inputs, Numbers.mean(values), level, slopeSd * slopeSd, variance, lengths);
    } catch (KrigingException unfit) {
      throw new LongTermException("The Gaussian process cannot be fitted. " + unfit.getMessage());
    }
  }

  /** The variance at each state. */
  double[] variances(double[][] x) {
    double[][] z = inputs.apply(x);
    double[] squares = new double[x[0].length];
    Elementwise.squaredDistances(z, new double[z.length], 0, squares.length, squares);
    return Arrays.stream(squares).map(square -> level + slope * square + variance).toArray();
  }

  /** Writes the covariance of one state i with another j to {@code out[row + i][column + j]}. */
  void covariance(double[][] some, double[][] others, double[][] out, int row, int column) {
    double[][] a = inputs.apply(some);
    double[][] b = inputs.apply(others);
    int count = b[0].length;
    double[] stretch = Arrays.stream(lengths).map(length -> Math.sqrt(3) / length).toArray();
    double[][] stretched = new double[b.length][0];
    Arrays.setAll(stretched, axis -> Numbers.tabulate(count, j -> stretch[axis] * b[axis][j]));
    double[] values = new double[count];
    double[] decay = new double[count];
    for (int i = 0; i < a[0].length; i++) {
      double[] point = Numbers.column(a, i);
      Elementwise.distances(
          stretched,
          Numbers.tabulate(point.length, axis -> stretch[axis] * point[axis]),
          0,
          count,
          values);
      Elementwise.decay(values, 0, count, decay);
      Elementwise.weightedQuadratic(MATERN, values, decay, 0, count, values);
      Elementwise.scale(variance, values, 0, count);
      for (int axis = 0; axis < point.length; axis++) {
        Elementwise.addMultiple(slope * point[axis], b[axis], 0, count, values);
      }
      double[] target = out[row + i];
      for (int j = 0; j < count; j++) {
        target[column + j] = values[j] + level;
      }
    }
  }
}

package org.leeway.kriging;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.linear.Cholesky;
import org.leeway.linear.Elementwise;

/**
 * Minus the log-likelihood of a sample, with its exact gradient. The parameters are logarithms: of
 * the length scales, then of the nugget and of the process variance. The covariance is the variance
 * times C, where C is the correlation plus a diagonal of {@link #jitter}, nugget and known noise.
 * The trend, and the variance unless noise is known, have closed forms. Not thread-safe.
 */
final class Likelihood implements Descent.Objective {
  /** Keeps the variance positive when the trend alone fits the responses. */
  static final double LEAST_VARIANCE = 1e-24;

  private final Sample sample;
  private final Kernel kernel;
  private final double[][] terms;
  private final boolean knownNoise;
  private final int size;
  private final double[][] matrix;
  private final double[][] slopes;
  private double[][] inverse = new double[0][];
  private double[][] work = new double[0][];
  private @Nullable State last;

  private record State(
      Correlation correlation, Regression regression, double diagonal, double variance) {}

  Likelihood(Sample sample, Trend trend, Kernel kernel) {
    this.sample = sample;
    this.kernel = kernel;
    size = sample.size();
    terms = new Basis(trend, sample).evaluate(sample.x(), size);
    knownNoise = sample.hasKnownNoise();
    matrix = new double[size][size];
    slopes = new double[size][size];
  }

  /** The least diagonal that keeps rounding from making a correlation matrix indefinite. */
  static double jitter(int size) {
    return 4 * Math.ulp(1.0) * (size + 10);
  }

  /** The parameter at index {@code dimension} is of the jitter and the nugget together. */
  @Override
  public double value(double[] parameters) {
    int dimension = sample.dimension();
    double[] lengths = Arrays.stream(parameters, 0, dimension).map(StrictMath::exp).toArray();
    double diagonal = StrictMath.exp(parameters[dimension]);
    double variance = StrictMath.exp(parameters[dimension + 1]);
    Correlation correlation = new Correlation(kernel, lengths, sample.x());
    double[] scratch = new double[size];
    for (int i = 0; i < size; i++) {
      correlation.rowWithSlopes(correlation.points[i], i, matrix[i], slopes[i], scratch);
      matrix[i][i] += diagonal + sample.noise()[i] / variance;
    }
    last = null;
    Optional<Cholesky> factor = Cholesky.inPlace(matrix);
    if (factor.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    Regression regression = new Regression(factor.get(), terms, sample.y());
    if (!knownNoise) {
      variance = Math.max(regression.misfit / size, LEAST_VARIANCE);
    }
    last = new State(correlation, regression, diagonal, variance);
    double value = minusLog(regression, variance);
    return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
  }

  static double minusLog(Regression regression, double variance) {
    double normalisation = regression.weights.length * StrictMath.log(2 * Math.PI * variance);
    return (normalisation + regression.factor.logDeterminant() + regression.misfit / variance) / 2;
  }

  /** The process variance at the last finite value. */
  double variance() {
    return state().variance();
  }

  /** Each derivative is half the sum of dC times M, the inverse of C less w w' / variance. */
  @Override
  public double[] gradient() {
    State state = state();
    if (inverse.length == 0) {
      inverse = new double[size][size];
      work = new double[size][size];
    }
    state.regression().factor.invert(inverse, work);
    int dimension = sample.dimension();
    double[] weights = state.regression().weights;
    double[][] sums = new double[dimension][size];
    double trace = 0;
    double noiseTrace = 0;
    for (int i = 0; i < size; i++) {
      double[] row = inverse[i];
      Elementwise.addMultiple(-weights[i] / state.variance(), weights, i, size, row);
      trace += row[i];
      noiseTrace += row[i] * sample.noise()[i];
      multiply(row, slopes[i], i + 1);
      for (int input = 0; input < dimension; input++) {
        addSquares(row, state.correlation().columns[input], i, sums[input]);
      }
    }
    double[] gradient = new double[dimension + 2];
    for (int input = 0; input < dimension; input++) {
      gradient[input] = Arrays.stream(sums[input]).sum();
    }
    gradient[dimension] = trace * state.diagonal() / 2;
    if (knownNoise) {
      gradient[dimension + 1] =
          (size - (state.regression().misfit + noiseTrace) / state.variance()) / 2;
    }
    return gradient;
  }

  private static void multiply(double[] row, double[] factors, int from) {
    for (int j = from; j < row.length; j++) {
      row[j] *= factors[j];
    }
  }

  private static void addSquares(double[] row, double[] coordinate, int i, double[] sum) {
    double origin = coordinate[i];
    for (int j = i + 1; j < row.length; j++) {
      double difference = coordinate[j] - origin;
      sum[j] += row[j] * difference * difference;
    }
  }

  private State state() {
    State state = last;
    if (state == null) {
      throw new IllegalStateException("The last value was not finite");
    }
    return state;
  }
}

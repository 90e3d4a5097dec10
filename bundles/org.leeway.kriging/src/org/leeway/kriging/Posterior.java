package org.leeway.kriging;

import java.util.Optional;
import org.leeway.linear.Cholesky;
import org.leeway.linear.Elementwise;
import org.leeway.linear.Products;

/**
 * The process given a sample, in scaled units and with a process variance of 1. A point's results
 * have the same digits alone as in any block.
 */
final class Posterior {
  /** Fewer points are taken one by one, with the vectors running along the sample instead. */
  private static final int FEW = 16;

  final Regression regression;
  private final Basis basis;
  private final Correlation correlation;
  final double[][] directionsByPoint;
  private final int size;

  /**
   * What the sample says about some points: their covariance is the prior's, less the products of
   * the columns of {@code explained}, plus those of {@code trend}, whose coefficients are
   * uncertain.
   */
  record Reduction(double[][] explained, double[][] trend) {}

  /** Conditions on a sample whose responses have the given variances. */
  Posterior(Sample sample, Basis basis, Correlation correlation, double[] noise) {
    this.basis = basis;
    this.correlation = correlation;
    size = sample.size();
    regression = new Regression(factorise(noise), basis.evaluate(sample.x(), size), sample.y());
    directionsByPoint = Correlation.transpose(regression.directions, size);
  }

  private Cholesky factorise(double[] noise) {
    double[][] matrix = new double[size][size];
    double[] work = new double[size];
    for (double jitter = Likelihood.jitter(size); jitter < 1e-6; jitter *= 10) {
      for (int i = 0; i < size; i++) {
        correlation.row(i, correlation.columns, size, matrix[i], work);
        matrix[i][i] += jitter + noise[i];
      }
      Optional<Cholesky> factor = Cholesky.inPlace(matrix);
      if (factor.isPresent()) {
        return factor.get();
      }
    }
    throw new KrigingException("The hyperparameters give no valid covariance for these points.");
  }

  double[] mean(double[][] x, int count) {
    double[] mean = new double[count];
    double[] work = new double[count < FEW ? Math.max(size, count) : count];
    double[] row = new double[work.length];
    basis.combine(regression.coefficients, x, count, mean, work);
    double[][] stretched = correlation.stretch(x);
    if (count >= FEW) {
      for (int i = 0; i < size; i++) {
        correlation.row(i, stretched, count, row, work);
        Elementwise.addMultiple(regression.weights[i], row, 0, count, mean);
      }
      return mean;
    }
    double[][] points = Correlation.transpose(stretched, count);
    for (int point = 0; point < count; point++) {
      correlation.kernel.correlate(correlation.columns, points[point], 0, size, row, work);
      double sum = mean[point];
      for (int i = 0; i < size; i++) {
        sum += regression.weights[i] * row[i];
      }
      mean[point] = sum;
    }
    return mean;
  }

  /**
   * Writes the means, and gives what the variances need.
   *
   * @param rows space for a row of at least {@code count} values for each point of the sample
   */
  Reduction reduce(double[][] x, int count, double[] mean, double[][] rows) {
    double[] work = new double[count];
    basis.combine(regression.coefficients, x, count, mean, work);
    double[][] stretched = correlation.stretch(x);
    for (int i = 0; i < size; i++) {
      correlation.row(i, stretched, count, rows[i], work);
      Elementwise.addMultiple(regression.weights[i], rows[i], 0, count, mean);
    }
    regression.factor.solveLower(rows, count);
    double[][] trend = basis.evaluate(x, count);
    regression.solveTransposedTriangle(trend, count);
    Products.subtractTransposed(directionsByPoint, rows, trend, count);
    return new Reduction(rows, trend);
  }

  Reduction reduce(double[][] x, int count) {
    return reduce(x, count, new double[count], new double[size][count]);
  }

  static double[] variance(Reduction reduction, int count) {
    double[] explained = sumOfSquares(reduction.explained(), count);
    double[] variance = sumOfSquares(reduction.trend(), count);
    for (int point = 0; point < count; point++) {
      variance[point] = Math.max(0, 1 - explained[point] + variance[point]);
    }
    return variance;
  }

  double[][] covariance(double[][] a, Reduction ofA, double[][] b) {
    int rows = a[0].length;
    int columns = b[0].length;
    double[][] covariance = new double[rows][columns];
    double[][] centres = Correlation.transpose(correlation.stretch(a), rows);
    double[][] others = correlation.stretch(b);
    double[] work = new double[columns];
    for (int i = 0; i < rows; i++) {
      correlation.kernel.correlate(others, centres[i], 0, columns, covariance[i], work);
    }
    Reduction ofB = reduce(b, columns);
    Products.subtractTransposed(ofA.explained(), ofB.explained(), covariance, columns);
    for (double[] term : ofB.trend()) {
      Elementwise.scale(-1, term, 0, columns);
    }
    Products.subtractTransposed(ofA.trend(), ofB.trend(), covariance, columns);
    return covariance;
  }

  double[] meanGradient(double[][] point) {
    return gradient(point, regression.coefficients, regression.weights);
  }

  /** The variance 1 - v'v + u'u changes as a mean would with other coefficients and weights. */
  double[] varianceGradient(double[][] point, Reduction reduction) {
    double[] coefficients = Correlation.transpose(reduction.trend(), 1)[0];
    double[] weights = Correlation.transpose(reduction.explained(), 1)[0];
    for (int term = 0; term < coefficients.length; term++) {
      Elementwise.addMultiple(coefficients[term], regression.directions[term], 0, size, weights);
    }
    regression.factor.solveUpper(weights);
    regression.solveTriangle(coefficients);
    Elementwise.scale(-2, weights, 0, size);
    Elementwise.scale(2, coefficients, 0, coefficients.length);
    return gradient(point, coefficients, weights);
  }

  private double[] gradient(double[][] point, double[] coefficients, double[] weights) {
    double[] gradient = basis.gradient(coefficients, point);
    double[] centre = Correlation.transpose(correlation.stretch(point), 1)[0];
    double[] slopes = new double[size];
    correlation.rowWithSlopes(centre, 0, new double[size], slopes, new double[size]);
    for (int input = 0; input < gradient.length; input++) {
      double[] coordinate = correlation.columns[input];
      double sum = 0;
      for (int i = 0; i < size; i++) {
        sum += weights[i] * slopes[i] * (coordinate[i] - centre[input]);
      }
      gradient[input] += sum * correlation.stretches[input];
    }
    return gradient;
  }

  private static double[] sumOfSquares(double[][] rows, int count) {
    double[] sum = new double[count];
    for (double[] row : rows) {
      for (int point = 0; point < count; point++) {
        sum[point] += row[point] * row[point];
      }
    }
    return sum;
  }
}

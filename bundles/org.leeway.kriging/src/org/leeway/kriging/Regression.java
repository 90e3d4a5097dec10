package org.leeway.kriging;

import org.leeway.linear.Cholesky;
import org.leeway.linear.Elementwise;

/**
 * Generalised least squares of responses y on terms F, under a correlation matrix C = LL'. It works
 * on the factors QR of the whitened terms, since the normal equations would square a condition
 * number that is already large.
 */
final class Regression {
  final Cholesky factor;

  /** Q, {@code [term][point]}. */
  final double[][] directions;

  final double[] coefficients;

  /** The inverse of C times the residuals. */
  final double[] weights;

  /** The residuals times the weights. */
  final double misfit;

  private final double[][] triangle;

  Regression(Cholesky factor, double[][] terms, double[] y) {
    this.factor = factor;
    int count = y.length;
    double[][] whitened = Correlation.transpose(terms, count);
    factor.solveLower(whitened, terms.length);
    directions = Correlation.transpose(whitened, terms.length);
    triangle = new double[terms.length][terms.length];
    for (int term = 0; term < terms.length; term++) {
      double[] direction = directions[term];
      double[] shares = project(direction, term);
      for (int earlier = 0; earlier < term; earlier++) {
        triangle[earlier][term] = shares[earlier];
      }
      triangle[term][term] = Math.sqrt(Elementwise.dot(direction, direction, 0, count));
      Elementwise.scale(1 / triangle[term][term], direction, 0, count);
    }
    weights = y.clone();
    factor.solveLower(weights);
    coefficients = project(weights, terms.length);
    solveTriangle(coefficients);
    misfit = Elementwise.dot(weights, weights, 0, count);
    factor.solveUpper(weights);
  }

  /**
   * Takes the first directions out of a vector, twice for rounding's sake, and gives its shares.
   */
  double[] project(double[] vector, int first) {
    double[] shares = new double[first];
    for (int pass = 0; pass < 2; pass++) {
      for (int term = 0; term < first; term++) {
        double share = Elementwise.dot(directions[term], vector, 0, vector.length);
        Elementwise.addMultiple(-share, directions[term], 0, vector.length, vector);
        shares[term] += share;
      }
    }
    return shares;
  }

  /** Replaces b by the solution of Rx = b. */
  void solveTriangle(double[] b) {
    for (int term = b.length - 1; term >= 0; term--) {
      double known = Elementwise.dot(triangle[term], b, term + 1, b.length);
      b[term] = (b[term] - known) / triangle[term][term];
    }
  }

  /** Replaces B by the solution of R'X = B. */
  void solveTransposedTriangle(double[][] b, int columns) {
    for (int term = 0; term < b.length; term++) {
      for (int earlier = 0; earlier < term; earlier++) {
        Elementwise.addMultiple(-triangle[earlier][term], b[earlier], 0, columns, b[term]);
      }
      Elementwise.scale(1 / triangle[term][term], b[term], 0, columns);
    }
  }
}

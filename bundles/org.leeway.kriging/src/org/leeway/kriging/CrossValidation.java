package org.leeway.kriging;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.leeway.linear.Cholesky;
import org.leeway.linear.Elementwise;
import org.leeway.linear.Products;

/**
 * Predicts each group of points from all the others, with the trend estimated without it too. With
 * P the inverse of the correlations less the trend's share, a group's errors have the covariance
 * inverse(P), of P's block for the group, and are that times the group's weights.
 */
final class CrossValidation {
  /** A variance that is this much greater than with a known trend rests on rounding alone. */
  private static final double UNDETERMINED = 1e13;

  /** For each point, its response less its prediction; NaN if the trend needs its group. */
  final double[] errors;

  /** Their variances, for a process variance of 1. */
  final double[] variances;

  private final double[][] whole;
  private final double[][] ofTrend;
  private final double[] weights;

  CrossValidation(Posterior posterior, List<int[]> groups) {
    weights = posterior.regression.weights;
    int size = weights.length;
    double[][] inverse = new double[size][size];
    posterior.regression.factor.invertLower(inverse);
    double[][] shares = new double[posterior.regression.directions.length][size];
    Products.subtractTransposed(posterior.directionsByPoint, inverse, shares, size);
    whole = Correlation.transpose(inverse, size);
    ofTrend = Correlation.transpose(shares, size);
    errors = new double[size];
    variances = new double[size];
    Arrays.fill(errors, Double.NaN);
    Arrays.fill(variances, Double.NaN);
    groups.forEach(this::leaveOut);
  }

  private void leaveOut(int[] group) {
    int count = group.length;
    double[][] precision = new double[count][count];
    for (int i = 0; i < count; i++) {
      for (int j = i; j < count; j++) {
        precision[i][j] = dot(whole, group[i], group[j]) - dot(ofTrend, group[i], group[j]);
      }
    }
    Optional<Cholesky> factor = Cholesky.inPlace(precision);
    if (factor.isPresent()) {
      double[] solution = TrainingSet.pick(weights, group);
      factor.get().solveLower(solution);
      factor.get().solveUpper(solution);
      double[][] covariance = new double[count][count];
      factor.get().invert(covariance, new double[count][count]);
      for (int i = 0; i < count; i++) {
        if (covariance[i][i] * dot(whole, group[i], group[i]) < UNDETERMINED) {
          errors[group[i]] = solution[i];
          variances[group[i]] = covariance[i][i];
        }
      }
    }
  }

  private static double dot(double[][] columns, int first, int second) {
    return Elementwise.dot(columns[first], columns[second], 0, columns[first].length);
  }
}

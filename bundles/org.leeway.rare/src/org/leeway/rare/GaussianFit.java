package org.leeway.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.leeway.reliability.internal.Vectors;

/**
 * Fits a normal law to a cloud, keeping only what stands out from the noise. With many variables a
 * plain fit is useless, since every needless parameter adds to the variance of the weights.
 */
final class GaussianFit {
  /** Standard errors by which an estimate must differ to be believed. */
  private static final double SIGNIFICANT = 3.5;

  private static final double FEWEST_FOR_SHAPE = 10;
  private static final int MAX_EIGEN_DIMENSION = 60;

  /** With fewer variables there is no bulk of alike directions to speak of. */
  private static final int FEWEST_FOR_BULK = 8;

  private static final double NARROW_VARIANCE = 0.1;
  private static final double INFLATION = 1.2;
  private static final double SMALLEST_VARIANCE = 1e-14;

  private GaussianFit() {}

  /** Fits the cloud, staying with the earlier law where the cloud says too little. */
  static Gaussian of(Cloud cloud, Gaussian earlier) {
    int dimension = cloud.dimension();
    if (cloud.size() < FEWEST_FOR_SHAPE) {
      double[] ones = new double[dimension];
      Arrays.fill(ones, 1);
      return earlier.movedTo(shrunkMean(cloud, earlier.mean(), ones));
    }
    double[] variances = cloud.variances();
    double[] mean = shrunkMean(cloud, earlier.mean(), variances);
    boolean rich = cloud.size() >= 4 * dimension + 8 && dimension <= MAX_EIGEN_DIMENSION;
    List<double[]> directions =
        rich ? principalDirections(cloud) : evidentDirections(cloud, mean, variances);
    double[] along = directions.stream().mapToDouble(cloud::varianceAlong).toArray();

    int others = dimension - along.length;
    double bulk = 1;
    if (others > 0) {
      double measured = (Arrays.stream(variances).sum() - Arrays.stream(along).sum()) / others;
      measured *= cloud.size() / (cloud.size() - 1);
      if (Math.abs(measured - 1) > SIGNIFICANT * Math.sqrt(2 / (others * cloud.size()))) {
        bulk = Math.sqrt(Math.max(SMALLEST_VARIANCE, measured));
      }
    }
    double[] sds =
        Arrays.stream(along).map(v -> INFLATION * Math.sqrt(v + SMALLEST_VARIANCE)).toArray();
    return new Gaussian(mean, bulk, directions, sds);
  }

  /**
   * Takes the large moves from the earlier mean in full, and shrinks the rest (James and Stein).
   */
  private static double[] shrunkMean(Cloud cloud, double[] earlier, double[] variances) {
    double[] mean = earlier.clone();
    double[] small = Vectors.plus(cloud.mean(), -1, earlier);
    double noise = 0;
    for (int i = 0; i < mean.length; i++) {
      double error = variances[i] / cloud.size();
      if (Math.abs(small[i]) > SIGNIFICANT * Math.sqrt(error)) {
        mean[i] += small[i];
        small[i] = 0;
      } else {
        noise += error;
      }
    }
    double squared = Vectors.dot(small, small);
    return squared > noise ? Vectors.plus(mean, 1 - noise / squared, small) : mean;
  }

  private static List<double[]> principalDirections(Cloud cloud) {
    int dimension = cloud.dimension();
    EigenDecomposition eigen =
        new EigenDecomposition(new Array2DRowRealMatrix(cloud.covariance(), false));
    double[] values = eigen.getRealEigenvalues();
    double median = values[dimension / 2];
    double floor = Math.pow(1 - Math.sqrt(dimension / cloud.size()), 2) / INFLATION;
    List<double[]> directions = new ArrayList<>();
    for (int j = 0; j < dimension; j++) {
      if (dimension < FEWEST_FOR_BULK
          || values[j] < floor * median
          || values[j] > INFLATION * cloud.noiseCeiling() * median) {
        addOrthogonal(directions, eigen.getEigenvector(j).toArray());
      }
    }
    return directions;
  }

  /** The narrow axes, the direction of the mean, and the longest one if it stands out. */
  private static List<double[]> evidentDirections(Cloud cloud, double[] mean, double[] variances) {
    List<double[]> directions = new ArrayList<>();
    for (int i = 0; i < mean.length; i++) {
      if (variances[i] < NARROW_VARIANCE) {
        double[] axis = new double[mean.length];
        axis[i] = 1;
        directions.add(axis);
      }
    }
    addOrthogonal(directions, mean);
    double[] longest = cloud.longestDirection();
    double typical = Math.max(1, Arrays.stream(variances).sorted().toArray()[mean.length / 2]);
    if (cloud.varianceAlong(longest) > INFLATION * cloud.noiseCeiling() * typical) {
      addOrthogonal(directions, longest);
    }
    return directions;
  }

  private static void addOrthogonal(List<double[]> directions, double[] candidate) {
    double[] rest = candidate.clone();
    directions.forEach(known -> Vectors.addTo(rest, -Vectors.dot(known, rest), known));
    if (Vectors.norm(rest) > 0.1 * Vectors.norm(candidate)) {
      directions.add(Vectors.times(1 / Vectors.norm(rest), rest));
    }
  }
}

package org.leeway.longterm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leeway.linear.Cholesky;
import org.leeway.linear.Elementwise;
import org.leeway.linear.Products;
import org.leeway.probability.RandomStream;

/**
 * A Gaussian process for the parameters of the short-term law in one regime. They are independent
 * before the runs, and tied by the covariance of each state's fit, which is their noise. Joint
 * vectors hold one parameter at all states, then the next.
 */
final class ParameterProcess implements ResponseModel {
  /** The least deviation from a plane of ln scale, and of the location in units of the scale. */
  private static final double LEAST_LOG_SCALE_SD = 0.1;

  private static final double LEAST_LOCATION_SD = 0.3;
  private static final double SHAPE_SD = 0.03;

  private final double[][] known;
  private final List<Prior> priors;
  private final double[][][] noise;
  private final Cholesky factor;
  private final double[] coefficients;
  private final int size;

  private ParameterProcess(
      double[][] known, List<Prior> priors, List<SeedFit> fits, double[][][] noise) {
    this.known = known;
    this.priors = priors;
    this.noise = noise;
    size = fits.size();
    double[][] matrix = prior(priors, known, known);
    coefficients = new double[matrix.length];
    for (int a = 0; a < priors.size(); a++) {
      for (int i = 0; i < size; i++) {
        coefficients[a * size + i] = fits.get(i).mean()[a] - priors.get(a).mean();
        for (int b = 0; b < priors.size(); b++) {
          matrix[a * size + i][b * size + i] += noise[i][a][b];
        }
      }
    }
    factor = factorise(matrix, new double[matrix.length]);
    factor.solveLower(coefficients);
    factor.solveUpper(coefficients);
  }

  /**
   * Fits it twice. A state whose seeds happened to scatter little would claim little noise and pull
   * the process down, so the second fit takes the noise at the first one's smooth scale.
   */
  static ParameterProcess fit(double[][] x, List<SeedFit> fits) {
    Standardiser plain = Standardiser.of(x);
    int count = fits.get(0).mean().length;
    double[][] values = new double[count][0];
    Arrays.setAll(values, a -> fits.stream().mapToDouble(fit -> fit.mean()[a]).toArray());
    double[][][] rough = noise(fits, values[1]);
    double leastSd = LEAST_LOCATION_SD * Math.exp(Numbers.quantile(values[1], 0.5));
    double slopeSd = 3 * Math.max(leastSd, Numbers.sd(values[0]));
    List<Prior> priors = new ArrayList<>();
    priors.add(Prior.fit(plain, x, values[0], diagonal(rough, 0), slopeSd, leastSd));
    priors.add(
        Prior.fit(
            Standardiser.logarithmic(x), x, values[1], diagonal(rough, 1), 1, LEAST_LOG_SCALE_SD));
    if (count > 2) {
      priors.add(Prior.fit(plain, x, values[2], diagonal(rough, 2), SHAPE_SD, SHAPE_SD));
    }
    double[] smooth = new ParameterProcess(x, priors, fits, rough).mean(x)[1];
    return new ParameterProcess(x, priors, fits, noise(fits, smooth));
  }

  private static double[][][] noise(List<SeedFit> fits, double[] logScales) {
    return IntStream.range(0, fits.size())
        .mapToObj(i -> fits.get(i).covarianceAt(Math.exp(logScales[i])))
        .toArray(double[][][]::new);
  }

  private static double[] diagonal(double[][][] noise, int which) {
    return Numbers.tabulate(noise.length, i -> noise[i][which][which]);
  }

  private static double[][] prior(List<Prior> priors, double[][] a, double[][] b) {
    double[][] matrix = new double[priors.size() * a[0].length][priors.size() * b[0].length];
    for (int which = 0; which < priors.size(); which++) {
      priors.get(which).covariance(a, b, matrix, which * a[0].length, which * b[0].length);
    }
    return matrix;
  }

  /** Adds as little to the diagonal as rounding at these magnitudes makes necessary. */
  private static Cholesky factorise(double[][] matrix, double[] magnitudes) {
    for (double jitter = 1e-13; jitter < 1e-5; jitter *= 100) {
      double[][] copy = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
      for (int i = 0; i < copy.length; i++) {
        copy[i][i] += jitter * Math.max(magnitudes[i], copy[i][i]);
      }
      Optional<Cholesky> found = Cholesky.inPlace(copy);
      if (found.isPresent()) {
        return found.get();
      }
    }
    throw new LongTermException(
        "The Gaussian process is singular. Check that the response varies from seed to seed.");
  }

  @Override
  public double[][] mean(double[][] x) {
    int count = x[0].length;
    double[][] mean = new double[priors.size()][count];
    double[][] cross = new double[size][count];
    for (int a = 0; a < priors.size(); a++) {
      priors.get(a).covariance(known, x, cross, 0, 0);
      Arrays.fill(mean[a], priors.get(a).mean());
      for (int i = 0; i < size; i++) {
        Elementwise.addMultiple(coefficients[a * size + i], cross[i], 0, count, mean[a]);
      }
    }
    return mean;
  }

  @Override
  public double[][][] covariances(double[][] x) {
    int count = x[0].length;
    double[][] explained = explained(x);
    double[][][] result = new double[count][priors.size()][priors.size()];
    for (int a = 0; a < priors.size(); a++) {
      double[] before = priors.get(a).variances(x);
      for (int b = 0; b <= a; b++) {
        double[] sums = new double[count];
        for (double[] row : explained) {
          for (int j = 0; j < count; j++) {
            sums[j] += row[a * count + j] * row[b * count + j];
          }
        }
        for (int j = 0; j < count; j++) {
          result[j][a][b] = (a == b ? before[j] : 0) - sums[j];
          result[j][b][a] = result[j][a][b];
        }
      }
    }
    return result;
  }

  @Override
  public double[][][] draws(double[][] x, int count, long seed) {
    int states = x[0].length;
    double[][] covariance = jointCovariance(x);
    double[] magnitudes =
        priors.stream().flatMapToDouble(prior -> Arrays.stream(prior.variances(x))).toArray();
    Cholesky root = factorise(covariance, magnitudes);
    RandomStream stream = RandomStream.of(seed, 0);
    double[][] mean = mean(x);
    double[][][] draws = new double[count][priors.size()][states];
    double[] offsets = new double[covariance.length];
    for (int draw = 0; draw < count; draw++) {
      // Draws come in opposite pairs, which steadies their median.
      if (draw % 2 == 0) {
        stream.fillStandardNormal(offsets, offsets.length);
        root.multiplyLower(offsets);
      }
      for (int i = 0; i < offsets.length; i++) {
        draws[draw][i / states][i % states] =
            mean[i / states][i % states] + (draw % 2 == 0 ? offsets[i] : -offsets[i]);
      }
    }
    return draws;
  }

  /** The covariance of the joint vector at these states. */
  double[][] jointCovariance(double[][] x) {
    double[][] explained = explained(x);
    double[][] covariance = prior(priors, x, x);
    Products.subtractTransposed(explained, explained, covariance, covariance.length);
    return covariance;
  }

  /**
   * The variance of a weighted sum of the joint vector: the part that the seeds' noise passes on,
   * then the whole. The rest is the error of interpolating.
   */
  double[] variances(double[][] x, double[] weights) {
    double[] gains =
        Arrays.stream(explained(x))
            .mapToDouble(row -> Elementwise.dot(row, weights, 0, weights.length))
            .toArray();
    factor.solveUpper(gains);
    double ofSeeds = 0;
    for (int i = 0; i < size; i++) {
      for (int a = 0; a < priors.size(); a++) {
        for (int b = 0; b < priors.size(); b++) {
          ofSeeds += gains[a * size + i] * noise[i][a][b] * gains[b * size + i];
        }
      }
    }
    double[] pulled =
        Arrays.stream(jointCovariance(x))
            .mapToDouble(row -> Elementwise.dot(row, weights, 0, weights.length))
            .toArray();
    return new double[] {
      ofSeeds, Math.max(ofSeeds, Elementwise.dot(pulled, weights, 0, weights.length))
    };
  }

  /** The covariance with the data, whitened, so that its square is what the data explain. */
  private double[][] explained(double[][] x) {
    double[][] cross = prior(priors, known, x);
    factor.solveLower(cross, cross[0].length);
    return cross;
  }
}

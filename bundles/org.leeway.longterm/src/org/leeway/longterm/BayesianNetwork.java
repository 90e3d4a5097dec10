package org.leeway.longterm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.leeway.parallel.Progress;
import org.leeway.probability.RandomStream;

/**
 * A network whose weights are independent normal variables, fitted by Blundell et al.'s Bayes by
 * backpropagation: Adam's descent on the expected loss plus the divergence from a unit normal
 * prior.
 */
final class BayesianNetwork implements ResponseModel {
  private static final int STEPS = 8000;
  private static final int BATCH = 48;
  private static final double FIRST_RATE = 0.01;
  private static final double LAST_RATE = 0.0003;
  private static final double FIRST_LOG_SD = -5;

  /**
   * The weight of the divergence. At 1, independent weights must each stay so vague that a few
   * hundred runs teach the network next to nothing.
   */
  private static final double TEMPERING = 0.1;

  private static final int COVARIANCE_DRAWS = 12;

  /** Early on a point may lie so far below the law that its gradient would wreck the descent. */
  private static final double LOWEST_VARIATE = -4;

  private final Standardiser standardiser;
  private final int units;
  private final double centre;
  private final double spread;

  /** The weights' means, then the logarithms of their deviations. */
  private final double[] posterior;

  private BayesianNetwork(
      Standardiser standardiser, int units, double centre, double spread, double[] posterior) {
    this.standardiser = standardiser;
    this.units = units;
    this.centre = centre;
    this.spread = spread;
    this.posterior = posterior;
  }

  static BayesianNetwork fit(
      ShortTermLaw law, double[][] x, double[] y, int units, long seed, Progress progress) {
    Standardiser standardiser = Standardiser.of(x);
    double centre = Numbers.mean(y);
    double spread = Numbers.sd(y);
    if (!(spread > 0)) {
      throw new LongTermException(
          "The response is the same in every run, so there is nothing to learn.");
    }
    double[] targets = Arrays.stream(y).map(value -> (value - centre) / spread).toArray();
    double[] posterior =
        train(law, standardiser.apply(x), targets, units, RandomStream.of(seed, 0), progress);
    if (!Arrays.stream(posterior).allMatch(Double::isFinite)) {
      throw new LongTermException("The network's training diverged. Try another seed.");
    }
    return new BayesianNetwork(standardiser, units, centre, spread, posterior);
  }

  private static double[] train(
      ShortTermLaw law,
      double[][] z,
      double[] targets,
      int units,
      RandomStream stream,
      Progress progress) {
    Layers layers = new Layers(z.length, units);
    int size = layers.weights();
    double[] posterior = Arrays.copyOf(layers.initial(stream), 2 * size);
    Arrays.fill(posterior, size, 2 * size, FIRST_LOG_SD);
    double[] gradient = new double[2 * size];
    double[] first = new double[2 * size];
    double[] second = new double[2 * size];
    for (int step = 1; step <= STEPS; step++) {
      progress.checkCancelled();
      double[] weights = draw(posterior, stream);
      Arrays.fill(gradient, 0);
      for (int k = 0; k < BATCH; k++) {
        int point = stream.nextInt(targets.length);
        double[] out = layers.forward(weights, z, point);
        double inverseScale = Math.exp(-out[1]);
        double variate = Math.max(LOWEST_VARIATE, (targets[point] - out[0]) * inverseScale);
        double pull = law == ShortTermLaw.NORMAL ? variate : 1 - Math.exp(-variate);
        layers.backward(
            weights, -pull * inverseScale / BATCH, (1 - pull * variate) / BATCH, gradient);
      }
      for (int i = 0; i < size; i++) {
        gradient[size + i] =
            gradient[i] * (weights[i] - posterior[i])
                + TEMPERING * Math.expm1(2 * posterior[size + i]) / targets.length;
        gradient[i] += TEMPERING * posterior[i] / targets.length;
      }
      double rate =
          FIRST_RATE * Math.pow(LAST_RATE / FIRST_RATE, Math.pow((double) step / STEPS, 2));
      rate *= Math.sqrt(1 - Math.pow(0.999, step)) / (1 - Math.pow(0.9, step));
      for (int i = 0; i < posterior.length; i++) {
        first[i] += 0.1 * (gradient[i] - first[i]);
        second[i] += 0.001 * (gradient[i] * gradient[i] - second[i]);
        posterior[i] -= rate * first[i] / (Math.sqrt(second[i]) + 1e-8);
      }
    }
    return posterior;
  }

  private static double[] draw(double[] posterior, RandomStream stream) {
    int size = posterior.length / 2;
    return Numbers.tabulate(
        size, i -> posterior[i] + Math.exp(posterior[size + i]) * stream.nextStandardNormal());
  }

  private double[][] predict(double[] weights, double[][] z) {
    Layers layers = new Layers(z.length, units);
    double[][] parameters = new double[2][z[0].length];
    double logSpread = Math.log(spread);
    for (int i = 0; i < z[0].length; i++) {
      double[] out = layers.forward(weights, z, i);
      parameters[0][i] = centre + spread * out[0];
      parameters[1][i] = logSpread + out[1];
    }
    return parameters;
  }

  @Override
  public double[][] mean(double[][] x) {
    return predict(posterior, standardiser.apply(x));
  }

  @Override
  public double[][][] covariances(double[][] x) {
    double[][] mean = mean(x);
    double[][][] result = new double[x[0].length][2][2];
    for (double[][] draw : draws(x, COVARIANCE_DRAWS, 0)) {
      for (int i = 0; i < result.length; i++) {
        for (int a = 0; a < 2; a++) {
          for (int b = 0; b < 2; b++) {
            result[i][a][b] +=
                (draw[a][i] - mean[a][i]) * (draw[b][i] - mean[b][i]) / COVARIANCE_DRAWS;
          }
        }
      }
    }
    return result;
  }

  @Override
  public double[][][] draws(double[][] x, int count, long seed) {
    double[][] z = standardiser.apply(x);
    RandomStream stream = RandomStream.of(seed, 0);
    return IntStream.range(0, count)
        .mapToObj(unused -> predict(draw(posterior, stream), z))
        .toArray(double[][][]::new);
  }
}

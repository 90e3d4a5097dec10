package org.leeway.rare;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.leeway.probability.RandomStream;
import org.leeway.reliability.internal.Vectors;

/** A normal law with one standard deviation in all but a few orthonormal directions. Immutable. */
final class Gaussian {
  private final double[] mean;
  private final double bulk;
  private final List<double[]> directions;
  private final double[] sds;
  private final double[] meanAlong;
  private final double meanSquared;
  private final double logVolume;

  Gaussian(double[] mean, double bulk, List<double[]> directions, double[] sds) {
    this.mean = mean;
    this.bulk = bulk;
    this.directions = directions;
    this.sds = sds;
    this.meanAlong = directions.stream().mapToDouble(along -> Vectors.dot(along, mean)).toArray();
    this.meanSquared = Vectors.dot(mean, mean);
    this.logVolume =
        (mean.length - sds.length) * Math.log(bulk) + Arrays.stream(sds).map(Math::log).sum();
  }

  /** The standard normal law, moved. */
  static Gaussian at(double[] mean) {
    return new Gaussian(mean, 1, List.of(), new double[0]);
  }

  double[] mean() {
    return mean;
  }

  Gaussian movedTo(double[] other) {
    return new Gaussian(other, bulk, directions, sds);
  }

  /** The law after a map that keeps lengths and angles. */
  Gaussian turned(UnaryOperator<double[]> turn) {
    return new Gaussian(turn.apply(mean), bulk, directions.stream().map(turn).toList(), sds);
  }

  /** The same law, but nowhere narrower than the standard normal, which bounds the weights. */
  Gaussian widened() {
    double wideBulk = Math.max(1, bulk);
    int[] kept =
        IntStream.range(0, sds.length).filter(j -> Math.max(1, sds[j]) != wideBulk).toArray();
    return new Gaussian(
        mean,
        wideBulk,
        IntStream.of(kept).mapToObj(directions::get).toList(),
        IntStream.of(kept).mapToDouble(j -> Math.max(1, sds[j])).toArray());
  }

  double[] draw(RandomStream stream) {
    double[] z = Points.normal(stream, mean.length, 1);
    double[] point = Vectors.plus(mean, bulk, z);
    for (int j = 0; j < sds.length; j++) {
      Vectors.addTo(point, (sds[j] - bulk) * Vectors.dot(directions.get(j), z), directions.get(j));
    }
    return point;
  }

  /** The logarithm of this density over the standard normal one, given u·u and mean·u. */
  double logRatio(double[] u, double squared, double onMean) {
    double rest = squared - 2 * onMean + meanSquared;
    double along = 0;
    for (int j = 0; j < sds.length; j++) {
      double offset = Vectors.dot(directions.get(j), u) - meanAlong[j];
      rest -= offset * offset;
      along += (offset / sds[j]) * (offset / sds[j]);
    }
    return 0.5 * (squared - along - rest / (bulk * bulk)) - logVolume;
  }

  double logRatio(double[] u) {
    return logRatio(u, Vectors.dot(u, u), Vectors.dot(mean, u));
  }

  /** {@link #logRatio} at the mean. */
  double logRatioAtMean() {
    return 0.5 * meanSquared - logVolume;
  }
}

package org.leeway.fitting;

import java.util.Arrays;
import org.leeway.formula.CompiledFormula;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;

/** The distribution of a formula of random variables, by Monte Carlo sampling. Immutable. */
public final class Propagation {
  /** The most samples, all of whose values are held in memory. */
  public static final int MAX_SAMPLES = 10_000_000;

  private static final int BLOCK = 1024;
  private static final int FIRST_ROUND = 64 * BLOCK;

  private final JointDistribution joint;
  private final CompiledFormula formula;
  private final long seed;
  private final double[] values;

  private Propagation(
      JointDistribution joint, CompiledFormula formula, long seed, double[] values) {
    this.joint = joint;
    this.formula = formula;
    this.seed = seed;
    this.values = values;
  }

  /**
   * Doubles the samples until {@link RunningMoments#relativeError} is within the tolerance, a value
   * is not finite, or there are the most allowed. A tolerance of 0 takes exactly that many.
   *
   * @param formula whose inputs are the variables, in their order
   */
  public static Propagation run(
      JointDistribution joint,
      CompiledFormula formula,
      double tolerance,
      int most,
      long seed,
      Workers workers,
      Progress progress) {
    if (most < 2 || most > MAX_SAMPLES || !formula.inputs().equals(joint.names())) {
      throw new IllegalArgumentException("Give a formula of the variables, and 2 to 1e7 samples");
    }
    Propagation done = new Propagation(joint, formula, seed, new double[0]);
    RunningMoments moments = new RunningMoments();
    while (done.size() < most) {
      int before = done.size();
      done = done.extendedTo(Math.min(most, Math.max(FIRST_ROUND, 2 * before)), workers, progress);
      Arrays.stream(done.values, before, done.size()).forEach(moments::add);
      double error = moments.relativeError();
      if (Double.isNaN(error) || tolerance > 0 && error <= tolerance) {
        break;
      }
      progress.report(Math.max((double) done.size() / most, Math.pow(tolerance / error, 2)));
    }
    return done;
  }

  /** The number of samples. */
  public int size() {
    return values.length;
  }

  /** The formula's value in each sample, in the order drawn. Some may not be finite. */
  public double[] values() {
    return values.clone();
  }

  /** The variables in some of the samples, as {@code x[variable][sample - from]}. */
  public double[][] points(int from, int to) {
    double[][] points = new double[joint.dimension()][to - from];
    for (int at = from; at < to; at = (at / BLOCK + 1) * BLOCK) {
      double[][] block = block(at / BLOCK);
      for (int variable = 0; variable < points.length; variable++) {
        System.arraycopy(
            block[variable],
            at % BLOCK,
            points[variable],
            at - from,
            Math.min(to - at, BLOCK - at % BLOCK));
      }
    }
    return points;
  }

  private Propagation extendedTo(int size, Workers workers, Progress progress) {
    double[] more = Arrays.copyOf(values, size);
    int first = values.length / BLOCK;
    workers.forEach(
        (size + BLOCK - 1) / BLOCK - first,
        index -> {
          progress.checkCancelled();
          int at = (first + index) * BLOCK;
          int count = Math.min(BLOCK, size - at);
          double[] out = new double[BLOCK];
          formula.evaluate(block(first + index), count, out);
          System.arraycopy(out, 0, more, at, count);
        });
    return new Propagation(joint, formula, seed, more);
  }

  /** Always drawn whole, so that a smaller run is the start of a larger one. */
  private double[][] block(int index) {
    double[][] x = new double[joint.dimension()][BLOCK];
    joint.sample(RandomStream.of(seed, index), x, BLOCK);
    return x;
  }
}

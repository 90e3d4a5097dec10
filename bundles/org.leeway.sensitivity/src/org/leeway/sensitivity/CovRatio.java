package org.leeway.sensitivity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.stat.StatUtils;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.Distribution;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.RandomVariable;

/**
 * The screening of Morato and Sriramula (2021): one variable at a time takes the values of a
 * centred Latin hypercube, and the CoV of the response is divided by its own. The others stay at
 * their means, or at their medians if they are discrete or have no mean. Immutable.
 */
public final class CovRatio {
  /** A mean within so many standard errors of 0 gives no meaningful CoV. */
  private static final double LEAST_STANDARD_ERRORS = 3;

  private final String name;
  private final double inputCov;
  private final double outputCov;
  private final double outputMean;
  private final double outputSd;

  private CovRatio(String name, double[] x, double[] y) {
    this.name = name;
    inputCov = cov(x);
    outputCov = cov(y);
    outputMean = StatUtils.mean(y);
    outputSd = Math.sqrt(StatUtils.variance(y));
  }

  /**
   * The ratio of each random variable that the response reads, at {@code samples} calls each.
   *
   * @throws UndefinedResponseException if the response is not finite at any point
   */
  public static List<CovRatio> screen(
      Response response, int samples, Workers workers, Progress progress) {
    if (samples < 2) {
      throw new IllegalArgumentException("A CoV needs 2 samples or more: " + samples);
    }
    JointDistribution joint = response.distribution();
    double[] centre = new double[joint.dimension()];
    Map<String, Distribution> laws = new HashMap<>();
    List<String> names = response.factors().stream().flatMap(List::stream).toList();
    for (RandomVariable variable : joint.variables()) {
      if (variable.isConstant() || names.contains(variable.name())) {
        settle(joint, variable.name(), centre, laws);
      }
    }
    CovRatio[] ratios = new CovRatio[names.size()];
    AtomicInteger done = new AtomicInteger();
    workers.forEach(
        ratios.length,
        index -> {
          String name = names.get(index);
          Distribution law = Objects.requireNonNull(laws.get(name));
          double[] x = new double[samples];
          Arrays.setAll(x, stratum -> law.quantile((stratum + 0.5) / samples));
          double[] y = along(response, centre, joint.indexOf(name), x, progress);
          ratios[index] = new CovRatio(name, x, y);
          progress.report((double) done.incrementAndGet() / ratios.length);
        });
    return List.of(ratios);
  }

  /** Finds a variable's law and centre, after those of its parents. */
  private static void settle(
      JointDistribution joint, String name, double[] centre, Map<String, Distribution> laws) {
    if (laws.containsKey(name)) {
      return;
    }
    joint.variable(name).parents().forEach(parent -> settle(joint, parent, centre, laws));
    Distribution law;
    try {
      law = joint.lawAt(name, centre);
    } catch (ProbabilityException noLaw) {
      centre[joint.indexOf(name)] = Double.NaN;
      throw new UndefinedResponseException(centre);
    }
    boolean median = law.isDiscrete() || !Double.isFinite(law.mean());
    centre[joint.indexOf(name)] = median ? law.quantile(0.5) : law.mean();
    laws.put(name, law);
  }

  private static double[] along(
      Response response, double[] centre, int place, double[] values, Progress progress) {
    double[] y = new double[values.length];
    for (int from = 0; from < y.length; from += Response.BLOCK) {
      progress.checkCancelled();
      int count = Math.min(Response.BLOCK, y.length - from);
      double[][] x = new double[centre.length][count];
      for (int row = 0; row < x.length; row++) {
        Arrays.fill(x[row], centre[row]);
      }
      x[place] = Arrays.copyOfRange(values, from, from + count);
      System.arraycopy(response.evaluate(x), 0, y, from, count);
    }
    return y;
  }

  private static double cov(double[] values) {
    double size = Math.abs(StatUtils.mean(values));
    double sd = Math.sqrt(StatUtils.variance(values));
    return size > LEAST_STANDARD_ERRORS * sd / Math.sqrt(values.length) ? sd / size : Double.NaN;
  }

  /** The variable's name. */
  public String name() {
    return name;
  }

  /**
   * The response's CoV over the variable's; NaN if either has none, or the variable stood still.
   */
  public double ratio() {
    return inputCov > 0 ? outputCov / inputCov : Double.NaN;
  }

  /** The CoV of the variable's values; NaN if their mean is too near 0. */
  public double inputCov() {
    return inputCov;
  }

  /** The CoV of the response; NaN if its mean is too near 0. */
  public double outputCov() {
    return outputCov;
  }

  /** The mean of the response while this variable varies. */
  public double outputMean() {
    return outputMean;
  }

  /** The standard deviation of the response while this variable varies. */
  public double outputSd() {
    return outputSd;
  }
}

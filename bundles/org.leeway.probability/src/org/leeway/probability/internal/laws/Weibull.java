package org.leeway.probability.internal.laws;

import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.leeway.probability.Distribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.RandomStream;
import org.leeway.probability.StandardNormal;
import org.leeway.probability.Support;
import org.leeway.probability.internal.sampling.PortableExp;

/**
 * The Weibull law of minima, with survival exp(-((x - location) / scale)^shape). Shape 1 is the
 * exponential law and shape 2 the Rayleigh law.
 */
record Weibull(double shape, double scale, double location) implements Distribution {
  static Weibull ofShapeScaleAndLocation(double shape, double scale, double location) {
    return new Weibull(
        Require.positive("shape", shape),
        Require.positive("scale", scale),
        Require.finite("location", location));
  }

  static Weibull ofShapeMeanAndLocation(double shape, double mean, double location) {
    double excess = Require.above("mean", mean, "location", location);
    return ofShapeScaleAndLocation(
        shape, excess / StrictMath.exp(GammaMoments.logMean(-1 / shape)), location);
  }

  static Weibull ofShapeMeanAndSd(double shape, double mean, double sd) {
    double excess = sd / GammaMoments.cov(-1 / shape);
    return ofShapeScaleAndLocation(
        shape, excess / StrictMath.exp(GammaMoments.logMean(-1 / shape)), mean - excess);
  }

  static Weibull ofMeanSdAndLocation(double mean, double sd, double location) {
    double cov = sd / Require.above("mean", mean, "location", location);
    if (!(cov > 1e-100 && cov < 1e12)) {
      throw new ProbabilityException(
          "No Weibull law can be computed whose sd is "
              + Require.text(cov)
              + " times the distance from its location to its mean.");
    }
    // The reciprocal of the shape lies between 0.77 cov and cov up to cov = 1, and below cov
    // beyond.
    double inverseShape =
        new BrentSolver(1e-16, 0, 0)
            .findRoot(
                t -> StrictMath.log(GammaMoments.cov(-t) / cov),
                0.7 * Math.min(cov, 1),
                Math.min(1.1 * cov, 50));
    return ofShapeMeanAndLocation(1 / inverseShape, mean, location);
  }

  private double hazard(double x) {
    return Math.pow(Math.max(x - location, 0) / scale, shape);
  }

  private double fromHazard(double hazard) {
    return location + scale * Math.pow(Math.abs(hazard), 1 / shape);
  }

  @Override
  public double logDensity(double x) {
    if (x < location || x == Double.POSITIVE_INFINITY) {
      return Double.NEGATIVE_INFINITY;
    }
    double power = shape == 1 ? 0 : (shape - 1) * Math.log((x - location) / scale);
    return Math.log(shape / scale) + power - hazard(x);
  }

  @Override
  public double cdf(double x) {
    return -Math.expm1(-hazard(x));
  }

  @Override
  public double survival(double x) {
    return Math.exp(-hazard(x));
  }

  @Override
  public double quantile(double p) {
    return fromHazard(-Math.log1p(-Require.probabilityOrNaN(p)));
  }

  @Override
  public double inverseSurvival(double p) {
    return fromHazard(-Math.log(Require.probabilityOrNaN(p)));
  }

  private double excess() {
    return scale * StrictMath.exp(GammaMoments.logMean(-1 / shape));
  }

  @Override
  public double mean() {
    return location + excess();
  }

  @Override
  public double sd() {
    return excess() * GammaMoments.cov(-1 / shape);
  }

  @Override
  public Support support() {
    return new Support(location, Double.POSITIVE_INFINITY);
  }

  @Override
  public double fromStandardNormal(double u) {
    return fromHazard(-StandardNormal.logCdf(-u));
  }

  @Override
  public double slope(double u, double x) {
    // Taken from u, as x has lost these digits near the location.
    double hazard = -StandardNormal.logCdf(-u);
    return scale
        / shape
        * Math.exp(StandardNormal.logDensity(u) + hazard + (1 / shape - 1) * Math.log(hazard));
  }

  @Override
  public void sample(RandomStream stream, double[] out, int count) {
    if (shape == 1) {
      stream.fillExponential(out, count, location, scale);
      return;
    }
    // The logarithm of a Weibull variable is a Gumbel variable with its sign changed.
    stream.fillGumbel(out, count, 0, -1 / shape);
    PortableExp.exp(out, count, location, scale);
  }
}

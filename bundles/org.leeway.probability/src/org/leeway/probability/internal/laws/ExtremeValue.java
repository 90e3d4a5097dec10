package org.leeway.probability.internal.laws;

import org.leeway.probability.Distribution;
import org.leeway.probability.RandomStream;
import org.leeway.probability.StandardNormal;
import org.leeway.probability.Support;
import org.leeway.probability.internal.sampling.PortableExp;

/**
 * The generalised extreme value law of maxima, F = exp(-(1 + shape z)^(-1/shape)) with z = (x -
 * location) / scale. A positive shape gives a heavy upper tail, a negative one an upper end, and 0
 * the Gumbel law. All functions go through the reduced variate y = -ln(-ln F).
 */
record ExtremeValue(double location, double scale, double shape) implements Distribution {
  static ExtremeValue ofLocationScaleAndShape(double location, double scale, double shape) {
    Require.finite("shape", shape);
    // Below this size a shape changes no digit, but dividing by it could.
    return new ExtremeValue(
        Require.finite("location", location),
        Require.positive("scale", scale),
        Math.abs(shape) < 1e-30 ? 0 : shape);
  }

  static ExtremeValue ofMeanSdAndShape(double mean, double sd, double shape) {
    if (!(Require.finite("shape", shape) < 0.5)) {
      throw Require.fault("shape", "below 0.5 for the law to have a standard deviation", shape);
    }
    double scale = sd / GammaMoments.extremeValueSd(shape);
    return ofLocationScaleAndShape(
        mean - scale * GammaMoments.extremeValueMean(shape), scale, shape);
  }

  private double reduced(double x) {
    double z = (x - location) / scale;
    if (shape == 0) {
      return z;
    }
    // Towards the end of the support, the distance from that end keeps the digits.
    boolean nearEnd = shape * z < -0.5;
    return (nearEnd ? Math.log(Math.max(0, (x - end()) / scale * shape)) : Math.log1p(shape * z))
        / shape;
  }

  private double fromReduced(double y) {
    if (shape == 0) {
      return location + scale * y;
    }
    boolean nearEnd = shape * y < -0.7;
    return nearEnd
        ? end() + scale / shape * Math.exp(shape * y)
        : location + scale / shape * Math.expm1(shape * y);
  }

  private double end() {
    return location - scale / shape;
  }

  @Override
  public double logDensity(double x) {
    double y = reduced(x);
    return Double.isInfinite(y)
        ? Double.NEGATIVE_INFINITY
        : -(1 + shape) * y - Math.exp(-y) - Math.log(scale);
  }

  @Override
  public double cdf(double x) {
    return Math.exp(-Math.exp(-reduced(x)));
  }

  @Override
  public double survival(double x) {
    return -Math.expm1(-Math.exp(-reduced(x)));
  }

  @Override
  public double quantile(double p) {
    return fromReduced(-Math.log(-Math.log(p)));
  }

  @Override
  public double inverseSurvival(double p) {
    return fromReduced(-Math.log(-Math.log1p(-p)));
  }

  @Override
  public double mean() {
    return location + scale * GammaMoments.extremeValueMean(shape);
  }

  @Override
  public double sd() {
    return scale * GammaMoments.extremeValueSd(shape);
  }

  @Override
  public Support support() {
    return new Support(
        fromReduced(Double.NEGATIVE_INFINITY), fromReduced(Double.POSITIVE_INFINITY));
  }

  @Override
  public double fromStandardNormal(double u) {
    return fromReduced(-Math.log(-StandardNormal.logCdf(u)));
  }

  @Override
  public double slope(double u, double x) {
    // Near an end of the support x has lost the digits of y, so a law with an end takes y from u.
    double y = shape == 0 ? reduced(x) : -Math.log(-StandardNormal.logCdf(u));
    return scale * Math.exp(StandardNormal.logDensity(u) + (1 + shape) * y + Math.exp(-y));
  }

  @Override
  public void sample(RandomStream stream, double[] out, int count) {
    if (shape == 0) {
      stream.fillGumbel(out, count, location, scale);
      return;
    }
    stream.fillGumbel(out, count, 0, shape);
    double stretch = scale / shape;
    for (int i = 0; i < count; i++) {
      out[i] = location + stretch * PortableExp.expm1(out[i]);
    }
  }
}

package org.leeway.probability;

/** A continuous law whose tails and fractiles follow from its map to the standard normal one. */
public interface NormalScoreDistribution extends Distribution {
  @Override
  double fromStandardNormal(double u);

  @Override
  double toStandardNormal(double x);

  @Override
  default double cdf(double x) {
    return StandardNormal.cdf(toStandardNormal(x));
  }

  @Override
  default double survival(double x) {
    return StandardNormal.survival(toStandardNormal(x));
  }

  @Override
  default double quantile(double p) {
    return fromStandardNormal(StandardNormal.quantile(p));
  }

  @Override
  default double inverseSurvival(double p) {
    return fromStandardNormal(StandardNormal.inverseSurvival(p));
  }
}

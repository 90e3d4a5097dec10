package org.leeway.reliability;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.leeway.probability.StandardNormal;

/**
 * The second-order formulas, as factors on the first-order probability of the side of the limit
 * state that faces away from the origin. For a negative beta that side is the safe domain. A factor
 * is NaN where its formula is undefined.
 */
final class SecondOrder {
  private final boolean safeSide;
  private final double distance;
  private final double[] curvatures;

  /** The inverse Mills ratio, density / tail, at the distance. */
  private final double hazard;

  SecondOrder(double beta, double[] curvatures) {
    this.safeSide = beta < 0;
    this.distance = Math.abs(beta);
    this.curvatures = Arrays.stream(curvatures).map(k -> beta < 0 ? -k : k).toArray();
    this.hazard =
        Math.exp(StandardNormal.logDensity(beta) - StandardNormal.logCdf(-Math.abs(beta)));
  }

  double breitungFactor() {
    return product(distance);
  }

  double hohenbichlerFactor() {
    return product(hazard);
  }

  double tvedtFactor() {
    Complex logProduct = Complex.ZERO;
    for (double curvature : curvatures) {
      logProduct = logProduct.add(new Complex(1 + distance * curvature, curvature).log());
    }
    double breitung = product(distance);
    double second = breitung - product(distance + 1);
    double third = (distance + 1) * (breitung - logProduct.multiply(-0.5).exp().getReal());
    return breitung + (distance - hazard) * (second + third);
  }

  /** The failure probability that a factor gives, unless it is undefined or no probability. */
  OptionalDouble pf(double factor) {
    double far = farSide(factor);
    return factor > 0 && far < 1
        ? OptionalDouble.of(safeSide ? 1 - far : far)
        : OptionalDouble.empty();
  }

  /** The generalised index that a valid factor gives, also where pf rounds to 0 or 1. */
  double beta(double factor) {
    double far = farSide(factor);
    double index =
        far > 1e-300 ? StandardNormal.inverseSurvival(far) : distance - Math.log(factor) / hazard;
    return safeSide ? -index : index;
  }

  private double farSide(double factor) {
    return StandardNormal.survival(distance) * factor;
  }

  private double product(double scale) {
    double logProduct = 0;
    for (double curvature : curvatures) {
      // Within the accuracy of the curvatures a tiny term is 0, and the formula has a pole.
      logProduct += scale * curvature > -0.999 ? Math.log1p(scale * curvature) : Double.NaN;
    }
    return Math.exp(-logProduct / 2);
  }
}

package org.leeway.coupled.internal.body;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss-Legendre rules. Their factory's cache is not thread-safe by itself. */
final class Quadrature {
  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

  private Quadrature() {}

  /** The pairs of a place between two others and the length that it stands for. */
  static synchronized double[][] between(double from, double to, int count) {
    GaussIntegrator rule = RULES.legendre(count, from, to);
    double[][] points = new double[count][];
    for (int k = 0; k < count; k++) {
      points[k] = new double[] {rule.getPoint(k), rule.getWeight(k)};
    }
    return points;
  }

  /** The same, crowded towards the second place, as the waves are towards the surface. */
  static double[][] towards(double from, double to, int count) {
    double[][] points = between(0, 1, count);
    for (double[] point : points) {
      point[1] *= 2 * point[0] * (to - from);
      point[0] = to + (from - to) * point[0] * point[0];
    }
    return points;
  }
}

package org.leeway.fitting;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The points and weights of Gauss-Legendre rules between neighbouring nodes, panel by panel. */
record Panels(double[] points, double[] weights) {
  static final int ORDER = 5;

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(ORDER, 0, 1);

  static Panels between(double[] nodes) {
    double[] points = new double[ORDER * (nodes.length - 1)];
    double[] weights = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      double width = nodes[i / ORDER + 1] - nodes[i / ORDER];
      points[i] = nodes[i / ORDER] + width * RULE.getPoint(i % ORDER);
      weights[i] = width * RULE.getWeight(i % ORDER);
    }
    return new Panels(points, weights);
  }
}

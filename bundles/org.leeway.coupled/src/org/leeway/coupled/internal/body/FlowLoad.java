package org.leeway.coupled.internal.body;

import java.util.Arrays;

/** The sum of horizontal forces along x and y, and of those forces times their elevations. */
public final class FlowLoad {
  final double[] force = new double[2];
  final double[] moment = new double[2];

  void clear() {
    Arrays.fill(force, 0);
    Arrays.fill(moment, 0);
  }

  void add(double x, double y, double elevation) {
    force[0] += x;
    force[1] += y;
    moment[0] += x * elevation;
    moment[1] += y * elevation;
  }
}

package org.leeway.coupled.internal.rotor;

import static org.leeway.coupled.internal.rotor.BladeElement.COUNT;

/** A blade's mode turned by the pitch, with parts normal to the rotor and tangential. */
final class PitchedMode {
  final double[] normal = new double[COUNT];
  final double[] tangential = new double[COUNT];
  final double[] slope = new double[COUNT];
  final double[] participation = new double[2];
  final double[] moment = new double[2];
  final double[] tip = new double[2];
  final double damping;
  private final BladeMode mode;
  private double stiffening;

  PitchedMode(BladeMode mode, double dampingRatio) {
    this.mode = mode;
    damping = 2 * dampingRatio * mode.frequency();
  }

  void turn(double cos, double sin) {
    double[][] shape = mode.shape();
    double[][] slopes = mode.slope();
    for (int j = 0; j < COUNT; j++) {
      normal[j] = cos * shape[0][j] - sin * shape[1][j];
      tangential[j] = sin * shape[0][j] + cos * shape[1][j];
      slope[j] = cos * slopes[0][j] - sin * slopes[1][j];
    }
    turn(mode.participation(), cos, sin, participation);
    turn(mode.moment(), cos, sin, moment);
    turn(mode.tip(), cos, sin, tip);
    double[] mass = mode.massProducts();
    // What moves in the rotor's plane is flung further, which softens the mode.
    stiffening =
        mode.stiffening() - (sin * sin * mass[0] + 2 * sin * cos * mass[1] + cos * cos * mass[2]);
  }

  double stiffness(double speed) {
    return mode.frequency() * mode.frequency() + stiffening * speed * speed;
  }

  private static void turn(double[] pair, double cos, double sin, double[] out) {
    out[0] = cos * pair[0] - sin * pair[1];
    out[1] = sin * pair[0] + cos * pair[1];
  }
}

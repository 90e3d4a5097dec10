package org.leeway.coupled.internal.rotor;

/** Angles for the inner loop: the same digits on every machine, at a tenth of StrictMath's cost. */
final class QuickMath {
  private QuickMath() {}

  /** To within 2e-5, by Abramowitz and Stegun 4.4.47. */
  static double atan2(double y, double x) {
    double absX = Math.abs(x);
    double absY = Math.abs(y);
    boolean steep = absY > absX;
    double z = steep ? absX / absY : absY / (absX + Double.MIN_NORMAL);
    double s = z * z;
    double angle =
        z * (0.9998660 + s * (-0.3302995 + s * (0.1801410 + s * (-0.0851330 + s * 0.0208351))));
    angle = steep ? Math.PI / 2 - angle : angle;
    return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
  }

  /** To within 1e-9, by Taylor's series on a half turn. */
  static double sin(double angle) {
    double halfTurns = Math.rint(angle * (1 / Math.PI));
    double x = angle - halfTurns * Math.PI;
    double s = x * x;
    double tail = 1.0 / 362_880 + s * (-1.0 / 39_916_800 + s * (1 / 6_227_020_800.0));
    double sin = x * (1 + s * (-1.0 / 6 + s * (1.0 / 120 + s * (-1.0 / 5040 + s * tail))));
    return ((long) halfTurns & 1) == 0 ? sin : -sin;
  }

  static double cos(double angle) {
    return sin(angle + Math.PI / 2);
  }

  /** NaN stays NaN. */
  static double clamp(double value, double lowest, double highest) {
    return value < lowest ? lowest : value > highest ? highest : value;
  }
}

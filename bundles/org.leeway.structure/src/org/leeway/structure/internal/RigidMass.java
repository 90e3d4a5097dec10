package org.leeway.structure.internal;

/** Sums masses into the 6 by 6 matrix of a rigid body about the origin. */
final class RigidMass {
  final double[][] matrix = new double[6][6];

  /** A mass at a point that resists only motion along a unit direction, as added mass does. */
  void addAlong(double[] at, double dx, double dy, double dz, double mass) {
    double[] motion = {
      dx, dy, dz, at[1] * dz - at[2] * dy, at[2] * dx - at[0] * dz, at[0] * dy - at[1] * dx
    };
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < 6; j++) {
        matrix[i][j] += mass * motion[i] * motion[j];
      }
    }
  }

  /** A mass that resists horizontal motion only. */
  void addHorizontal(double[] at, double mass) {
    addAlong(at, 1, 0, 0, mass);
    addAlong(at, 0, 1, 0, mass);
  }

  /** A body in the plane y = 0, with its inertias about its own centre. */
  void addBody(double x, double z, double mass, double roll, double pitch, double yaw) {
    double[] at = {x, 0, z};
    addHorizontal(at, mass);
    addAlong(at, 0, 0, 1, mass);
    matrix[3][3] += roll;
    matrix[4][4] += pitch;
    matrix[5][5] += yaw;
  }

  /** A copy of the matrix times a factor. */
  double[][] times(double factor) {
    double[][] scaled = new double[6][6];
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < 6; j++) {
        scaled[i][j] = factor * matrix[i][j];
      }
    }
    return scaled;
  }
}

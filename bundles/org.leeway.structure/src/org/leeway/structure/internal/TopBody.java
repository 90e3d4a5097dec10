package org.leeway.structure.internal;

/**
 * The rotor and nacelle as one rigid body on the tower top. The inertias are about its centre of
 * mass; that in roll leaves out the rotor's about its shaft, on which it turns freely.
 *
 * @param x how far downwind of the tower axis the centre of mass lies
 * @param z how far above the tower top it lies
 */
public record TopBody(
    double mass, double x, double z, double rollInertia, double pitchInertia, double yawInertia) {
  /** A bare tower top. */
  public static final TopBody NONE = new TopBody(0, 0, 0, 0, 0, 0);

  /** This body and another as one. */
  public TopBody plus(TopBody other) {
    double sum = mass + other.mass;
    if (sum == 0) {
      return NONE;
    }
    double reduced = mass * other.mass / sum;
    double dx = x - other.x;
    double dz = z - other.z;
    return new TopBody(
        sum,
        (mass * x + other.mass * other.x) / sum,
        (mass * z + other.mass * other.z) / sum,
        rollInertia + other.rollInertia + reduced * dz * dz,
        pitchInertia + other.pitchInertia + reduced * (dx * dx + dz * dz),
        yawInertia + other.yawInertia + reduced * dx * dx);
  }

  /** The inertia about the tower top for bending in a plane. */
  public double inertiaAboutTop(Plane plane) {
    return plane == Plane.FORE_AFT
        ? pitchInertia + mass * (x * x + z * z)
        : rollInertia + mass * z * z;
  }
}

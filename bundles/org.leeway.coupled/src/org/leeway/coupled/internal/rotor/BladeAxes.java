package org.leeway.coupled.internal.rotor;

/** The directions of a coned blade at its azimuth, for vectors in the shaft's axes. */
final class BladeAxes {
  final double cosCone;
  final double sinCone;
  double cos = 1;
  double sin;

  BladeAxes(double cone) {
    cosCone = QuickMath.cos(cone);
    sinCone = QuickMath.sin(cone);
  }

  void turnTo(double azimuth) {
    cos = QuickMath.cos(azimuth);
    sin = QuickMath.sin(azimuth);
  }

  /** The part of the vector at an index that points outwards in the rotor's plane. */
  double radial(double[] vector, int at) {
    return cos * vector[at + 2] - sin * vector[at + 1];
  }

  /** The part in the direction of turning. */
  double tangential(double[] vector, int at) {
    return -cos * vector[at + 1] - sin * vector[at + 2];
  }

  /** The part that is normal to the cone, downwind. */
  double normal(double[] vector, int at) {
    return cosCone * vector[at] + sinCone * radial(vector, at);
  }

  /** The part along the blade. */
  double spanwise(double[] vector, int at) {
    return cosCone * radial(vector, at) - sinCone * vector[at];
  }

  /** Adds a vector that is given by those parts. */
  void add(double normal, double tangential, double spanwise, double[] vector, int at) {
    double radial = sinCone * normal + cosCone * spanwise;
    vector[at] += cosCone * normal - sinCone * spanwise;
    vector[at + 1] -= sin * radial + cos * tangential;
    vector[at + 2] += cos * radial - sin * tangential;
  }

  /** Adds to a vector of the hub a force across the blade, and the same times its radius. */
  void addLoad(
      double normal, double tangential, double normalArm, double tangentialArm, double[] hub) {
    add(normal, tangential, 0, hub, 0);
    add(tangentialArm, -normalArm, 0, hub, 3);
    hub[HubMotion.SPIN] += cosCone * tangentialArm;
  }
}

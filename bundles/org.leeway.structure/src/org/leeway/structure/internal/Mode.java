package org.leeway.structure.internal;

/**
 * An undamped mode of bending, scaled so that the largest deflection of a node is +1. Beyond the
 * ends of the beam the shape goes on straight.
 */
public final class Mode {
  private final Mesh mesh;
  private final double[] shape;
  private final double mass;
  private final double stiffness;

  Mode(Mesh mesh, double[] shape, double mass, double stiffness) {
    this.mesh = mesh;
    this.shape = shape;
    this.mass = mass;
    this.stiffness = stiffness;
  }

  /** The natural frequency in Hz. */
  public double frequency() {
    return Math.sqrt(stiffness / mass) / (2 * Math.PI);
  }

  /** The generalised mass, with the top body and the added mass of water. */
  public double modalMass() {
    return mass;
  }

  /** The generalised stiffness, with the soil and the softening by gravity. */
  public double modalStiffness() {
    return stiffness;
  }

  /** The deflection at an elevation. */
  public double deflection(double z) {
    double on = onBeam(z);
    return mesh.interpolate(shape, on, 0) + (on == z ? 0 : (z - on) * slope(on));
  }

  /** The first derivative of the deflection. */
  public double slope(double z) {
    return mesh.interpolate(shape, onBeam(z), 1);
  }

  /** The second derivative of the deflection. */
  public double curvature(double z) {
    return Math.abs(z - onBeam(z)) > 1e-9 ? 0 : mesh.interpolate(shape, z, 2);
  }

  private double onBeam(double z) {
    return Math.max(mesh.node(0), Math.min(mesh.top(), z));
  }
}

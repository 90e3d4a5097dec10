package org.leeway.coupled.internal.rotor;

/**
 * How the rotor's apex moves, in the shaft's axes: downwind along the shaft, to the left, and up. A
 * vector of the hub has seven parts: three of translation, three of rotation, and the spin.
 */
public final class HubMotion {
  /** The length of a vector of the hub. */
  public static final int SIZE = 7;

  /** The index of the spin. */
  public static final int SPIN = 6;

  /** The velocities. */
  public final double[] velocity = new double[SIZE];

  /** The earth's x, y and z axes. */
  public final double[][] earth = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

  /** The acceleration of gravity. */
  public final double[] gravity = new double[3];

  /** The first blade's turn from straight up. */
  public double azimuth;
}

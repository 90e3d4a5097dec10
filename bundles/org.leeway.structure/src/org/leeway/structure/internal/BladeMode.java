package org.leeway.structure.internal;

/**
 * A way in which the blades bend together while the tower top is held, and how its inertia couples
 * to the motion of that top.
 *
 * @param plane the plane of the tower's bending that it couples to
 * @param shiftCoupling the term of the mass matrix between it and the top's deflection
 * @param tiltCoupling that between it and the top's slope
 */
public record BladeMode(
    Plane plane, double mass, double stiffness, double shiftCoupling, double tiltCoupling) {}

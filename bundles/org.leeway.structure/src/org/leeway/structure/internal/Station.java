package org.leeway.structure.internal;

/**
 * A point of a quadrature along a beam, so that any integral over its mass is a sum.
 *
 * @param length the length that the point stands for; 0 for a point mass
 * @param diameter the outer diameter
 * @param mass the dry mass of that length
 * @param addedMass the mass of the water that moves with it
 * @param bendingStiffness EI
 */
public record Station(
    double elevation,
    double length,
    double diameter,
    double mass,
    double addedMass,
    double bendingStiffness) {}

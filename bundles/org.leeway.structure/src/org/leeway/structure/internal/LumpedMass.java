package org.leeway.structure.internal;

/** A mass on the axis that adds no stiffness. */
public record LumpedMass(double elevation, double mass) {}

package org.leeway.coupled.internal.model;

import org.leeway.structure.internal.Support;

/**
 * The tower, with its pile if it has one.
 *
 * @param dragCoefficient in the wind
 * @param dampingRatio of the tower's own modes, clamped and without its top mass
 */
public record TowerDesign(Support support, double dragCoefficient, double dampingRatio) {}

package org.leeway.coupled.internal.model;

/**
 * The nacelle with the hub and a rigid drive train.
 *
 * @param centreX of its mass, downwind of the tower's axis
 * @param centreZ of its mass, above the tower's top
 * @param yawInertia about the tower's axis
 * @param overhang from the tower's axis to the rotor's apex, along the shaft
 * @param hubHeight the elevation of the apex
 * @param generatorInertia about its own shaft
 */
public record NacelleDesign(
    double mass,
    double centreX,
    double centreZ,
    double yawInertia,
    double overhang,
    double hubHeight,
    double hubMass,
    double hubInertia,
    double gearRatio,
    double generatorInertia) {}

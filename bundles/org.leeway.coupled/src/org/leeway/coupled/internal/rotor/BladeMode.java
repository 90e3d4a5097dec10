package org.leeway.coupled.internal.rotor;

/**
 * A mode of a twisted blade at rest, scaled to a modal mass of 1. Each pair holds the part normal
 * to the rotor and the part along its turning, at zero pitch.
 *
 * @param frequency angular
 * @param stiffening what centrifugal tension adds to the stiffness, over the speed squared
 * @param massProducts the sums of mass times normal^2, normal * along and along^2
 * @param participation the sum of mass times deflection
 * @param moment the same times the distance from the apex
 * @param shape the deflection {@code [part][element]}
 * @param slope its derivative along the blade
 */
record BladeMode(
    double frequency,
    double stiffening,
    double[] massProducts,
    double[] participation,
    double[] moment,
    double[] tip,
    double[][] shape,
    double[][] slope) {}

package org.leeway.steps.cases.internal;

import java.util.OptionalDouble;

/**
 * One stationary state within a wind bin, in SI units.
 *
 * @param intensity a listed state's own turbulence
 * @param direction of the waves, from the wind's
 * @param probability its share of all time; NaN if that is unknown
 */
record Sea(
    double windSpeed,
    OptionalDouble intensity,
    double height,
    double period,
    double direction,
    double probability) {}

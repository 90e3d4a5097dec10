package org.leeway.outcrossing.internal;

/**
 * FORM's rate of upcrossings of a level, with the likeliest way to it. Nobody may change the
 * arrays.
 *
 * @param rate upcrossings a second
 * @param beta the design point's distance; negative for a level below the response to steady wind
 * @param rivals the distances of the other design points that were found, which the rate leaves out
 * @param responseKept the share of the linearised response's variance that the expansion holds
 * @param time seconds up to the crossing, which is at 0
 * @param wind the wind of the design point
 * @param calls the responses that all searches computed
 */
public record Crossing(
    double rate,
    double beta,
    double[] rivals,
    double responseKept,
    double[] time,
    double[] wind,
    long calls) {}
